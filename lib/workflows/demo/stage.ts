import type { DemoEvent } from '@/data/demo-events';
import type { Account } from '@/lib/features/accounts/schema';
import { addComment } from '@/lib/features/comments/commands';
import { eventInput, type EventDocument } from '@/lib/features/events/schema';
import { newcomerOf } from '@/lib/features/registrations/insert';
import { ONLY_TYPE, registrations } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { newId } from '@/lib/platform/db/ids';
import { addDays, todayInUtc } from '@/lib/platform/time/clock-time';
import { isOvernight } from '@/lib/platform/time/limits';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { createSeries } from '@/lib/workflows/publishing/create-series';

const fromToday = (days: number) => addDays(todayInUtc(), days);

function datedFromToday({ inDays, times, lastsDays = 1, ticketTypes, earlyBirdDays }: DemoEvent) {
  const moreDays = times && isOvernight(...times) ? 1 : lastsDays - 1;
  const [first, last] = [fromToday(inDays), fromToday(inDays + moreDays)];
  return {
    start: times ? `${first}T${times[0]}` : first,
    end: times ? `${last}T${times[1]}` : last,
    ticketTypes: ticketTypes?.map((type, index) =>
      earlyBirdDays && index === 0
        ? { ...type, saleCloses: `${fromToday(earlyBirdDays)}T18:00` }
        : type,
    ),
  };
}

/** Like walk-ins they have no address, so no mail is ever written to them. */
async function seatParties(event: EventDocument, sizes: number[]): Promise<void> {
  const parties = sizes.map((size, index) => {
    const _id = newId();
    const party = { name: `Demo guest ${index + 1}`, guests: size - 1, ticketType: ONLY_TYPE };
    const newcomer = newcomerOf(event, { ...party, email: '', answers: {} }, 'en');
    return { ...newcomer, _id, addressLock: _id };
  });
  await registrations.insertMany(parties);
  await settleSeats(event._id);
}

async function addThreads(event: EventDocument, owner: Account, { threads = [] }: DemoEvent) {
  const { _id, email } = owner;
  for (const [text, reply] of threads) {
    const asked = await addComment(
      event,
      { name: 'Demo visitor', email, text, parentId: null },
      null,
    );
    const answer = { name: 'Demo organiser', email, parentId: asked._id };
    if (reply) await addComment(event, { ...answer, text: reply }, _id);
  }
}

/** Makes a demo event, or all dates of a demo series, through the same rules as real ones. */
export async function stageDemoEvent(demo: DemoEvent, owner: Account): Promise<void> {
  const input = eventInput.parse({ maxGuests: 0, ...demo, ...datedFromToday(demo) });
  if (demo.repeat) {
    await createSeries(input, demo.repeat, owner._id, newId(), { demo: true });
    return;
  }
  const featured = demo.featured ?? false;
  const event = await createEvent(input, { ownerId: owner._id, demo: true, featured });
  if (demo.parties) await seatParties(event, demo.parties);
  if (demo.threads) await addThreads(event, owner, demo);
}
