import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { newId } from '@/lib/platform/db/ids';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { lookupOf } from '@/lib/features/events/lookup';
import { scheduleOf } from '@/lib/features/events/schedule';
import { eventInput, events } from '@/lib/features/events/schema';
import { addDays } from '@/lib/platform/time/clock-time';
import { withDatabase } from '@/cli/with-database';
import { kinds, places, subjects } from './words';

// Usage: seed.ts OWNER_EMAIL COUNT. The events span two years either side of today; the owner has
// a tenth of them. They are generated, and are the same for the same count.

let state = 1;
const random = (below: number) => (state = (state * 48_271) % 2_147_483_647) % below;
const pick = (options) => options[random(options.length)];
const today = new Date().toISOString().slice(0, 10);

function inputFor(n: number) {
  const [subject, kind, [city, timeZone]] = [pick(subjects), pick(kinds), pick(places)];
  const date = addDays(today, random(1460) - 730);
  const hour = 10 + random(10);
  return eventInput.parse({
    title: `${subject} ${kind} ${n}`,
    ...(kind === 'festival'
      ? { start: date, end: addDays(date, 2) }
      : { start: `${date}T${hour}:00`, end: `${date}T${hour + 2}:00` }),
    timeZone,
    location: `Hall ${random(40)}, ${city}`,
    summary: `Generated demo data about ${subject.toLowerCase()} and ${pick(subjects).toLowerCase()}.`,
    description: '## What happens\n\nWe meet, talk and make things. Beginners are welcome.',
    topics: [subject],
    capacity: 20 + random(200),
  });
}

const [email, count] = process.argv.slice(2);

void withDatabase(async () => {
  const owner = await findAccountByEmail(email);
  const model = await createEvent(inputFor(0), { ownerId: owner._id });
  for (let done = 0; done < Number(count); done += 1000) {
    const batch = Array.from({ length: Math.min(1000, Number(count) - done) }, (_, offset) => {
      const [_id, n] = [newId(), done + offset + 1];
      const input = inputFor(n);
      const event = { ...input, ...scheduleOf(input) };
      const ownerId = n % 10 === 0 ? owner._id : `generated-${n % 500}`;
      return {
        ...model,
        ...event,
        ...lookupOf(_id, event),
        _id,
        slug: `generated-${n}`,
        ownerId,
        memberIds: [ownerId],
        remindAt: null,
        announcement: 'done',
      };
    });
    await events.insertMany(batch);
  }
});
