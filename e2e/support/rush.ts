import { expect } from '@playwright/test';
import { newAddress } from '@/test/support/client';

/**
 * Twenty clients register 300 people, spread over `sites`. `fault` is set off once `after` of them
 * have been answered. Resolves to the registrations that were acknowledged.
 */
export async function rush(sites, slug, { after, fault, untilRefused = false }) {
  const acknowledged = [];
  let sent = 0;
  let faulting;
  async function client() {
    while (sent < 300) {
      const email = newAddress();
      const answer = await sites[sent++ % sites.length]
        .visitor()
        .register(slug, { email })
        .catch(() => null);
      if (answer?.status === 201) acknowledged.push({ email, ...answer.json.registration });
      else if (untilRefused) return;
      if (acknowledged.length >= after) faulting ??= fault();
    }
  }
  await Promise.all(Array.from({ length: 20 }, client));
  expect(faulting).toBeDefined();
  await faulting;
  return acknowledged;
}

/** Every acknowledged registration is there as it was answered, and the counter agrees with the list. */
export async function expectNothingLost(organiser, { slug, capacity }, acknowledged) {
  await expect(async () => {
    const stored = await organiser.all(
      `/api/events/${slug}/registrations?limit=100`,
      'registrations',
    );
    const statusOf = new Map(stored.map(({ email, status }) => [email, status]));
    const count = (wanted) => stored.filter(({ status }) => status === wanted).length;

    expect(acknowledged.filter(({ email, status }) => statusOf.get(email) !== status)).toEqual([]);
    expect(count('confirmed')).toBe(Math.min(capacity, stored.length));
    expect(await organiser.seats(slug)).toMatchObject({
      taken: count('confirmed'),
      waitlisted: stored.length - count('confirmed'),
    });
  }).toPass({ timeout: 40_000 });
}
