import { briefPageFrom, pageOfPast } from './queries';

const READ = 100;
const SUGGESTED = 30;

/** Where an organiser's latest and next events are. Addresses that are kept for guests stay out. */
export async function placesOf(ownerId: string): Promise<string[]> {
  const past = await pageOfPast({ ownerId }, { limit: READ });
  const coming = await briefPageFrom({ ownerId }, { limit: READ });
  const places = [...coming.items, ...past.items].flatMap(({ location }) => location ?? []);
  const distinct = new Map(places.map((place) => [place.toLowerCase(), place]));
  return [...distinct.values()].slice(0, SUGGESTED);
}
