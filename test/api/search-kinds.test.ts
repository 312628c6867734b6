import { events } from '@/lib/features/events/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { database } from '@/lib/platform/db/database';
import { indexForFinding } from '@/lib/platform/db/upgrades/finding';
import { serveApi } from '@/test/support/api';

const site = serveApi();
let organiser;
let slug;

const eventSearches = [
  ['konzert', ['Adventskonzert', 'Jazz-Konzert']],
  ['jazzkonzert', ['Jazz-Konzert']],
  ['markt', ['Weihnachtsmarkteröffnung']],
  ['eroeffnung weihnacht', ['Weihnachtsmarkteröffnung']],
  ['art', ['Art class']],
  ['sing', []],
  ['Koeln', ['Köln', 'Koeln']],
  ['Köln', ['Köln', 'Koeln', 'Koln']],
  ['koln', ['Köln', 'Koln']],
  ['pot', []],
  ['aarhus', ['Århus']],
  ['재즈', ['부산재즈축제']],
  ['축제 부산', ['부산재즈축제']],
  ['フェス', ['ジャズフェスティバル']],
  ['乐节', ['爵士音乐节']],
  ['ดนตรี', ['เทศกาลดนตรี']],
  ['C++', ['Modern C++20']],
  ['c#', ['C# and ASP.NET', 'C sharp']],
  ['.NET', ['C# and ASP.NET']],
  ['R&B', ['R & B']],
  ['nodejs', ['Node.js']],
  ['LGBTQ+', ['LGBTQIA networking']],
  ['rock’n’roll', ["Rock'n'Roll bar"]],
];
const nameSearches = [
  ['obrien', ["Pat O'Brien", 'Kim O’Brien', 'Sam Obrien', 'Lee O Brien']],
  ['O´Brien', ["Pat O'Brien", 'Kim O’Brien', 'Sam Obrien', 'Lee O Brien']],
  ['brien', ["Pat O'Brien", 'Kim O’Brien', 'Lee O Brien']],
  ['annemarie', ['Anne-Marie Müller', 'Annemarie Mueller']],
  ['anne-marie', ['Anne-Marie Müller', 'Annemarie Mueller']],
  ['marie', ['Anne-Marie Müller']],
  ['mueller', ['Anne-Marie Müller', 'Annemarie Mueller']],
  ['müller', ['Anne-Marie Müller', 'Annemarie Mueller']],
  ['민수', ['김민수']],
];
const allOf = (searches) => new Set(searches.flatMap(([, found]) => found));
const sorted = (texts) => [...texts].sort();

beforeAll(async () => {
  organiser = await site.organiser();
  for (const title of [...allOf(eventSearches), 'Apartment housing party', 'Poetry'])
    await organiser.createEvent({ title });
  ({ slug } = await organiser.createEvent());
  for (const name of allOf(nameSearches)) await organiser.register(slug, { name });
});

describe.each(['as written', 'as migrated'])('%s', (how) => {
  beforeAll(async () => {
    if (how === 'as written') return;
    const lookups = async () =>
      (await events.find({}, { sort: { _id: 1 } }).toArray()).map((one) => [
        one.span,
        one.modes,
        one.words,
      ]);
    const written = await lookups();
    await events.updateMany({}, { $set: { words: ['old'] }, $unset: { span: '', modes: '' } });
    await registrations.updateMany({}, { $set: { words: ['old'] } });
    await indexForFinding(await database());
    expect(await lookups()).toEqual(written);
  });

  test.each(eventSearches)('%s finds the events %j', async (q, expected) => {
    const { json } = await site.visitor().get(`/api/events?${new URLSearchParams({ q })}`);
    expect(sorted(json.events.map(({ title }) => title))).toEqual(sorted(expected));
  });

  test.each(nameSearches)('%s finds %j, at the door and in the list', async (q, expected) => {
    const read = async (path) =>
      (await organiser.get(`/api/events/${slug}/${path}?${new URLSearchParams({ q })}`)).json;
    for (const found of [
      (await read('check-ins')).guests,
      (await read('registrations')).registrations,
    ])
      expect(sorted(found.map(({ name }) => name))).toEqual(sorted(expected));
  });
});
