import { getStaticProps } from '@/pages/events/[slug]/index';
import { events } from '@/lib/features/events/schema';
import { proposeSlug } from '@/lib/workflows/publishing/slugs';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';

const site = serveApi();
const visitor = site.visitor();
let organiser;
let stranger;

beforeEach(async () => {
  organiser = await signedIn(site);
  stranger = await signedIn(site);
});

const edit = (slug, changes, by = organiser) => by.patch(`/api/events/${slug}`, changes);
const slugAfter = async (slug, changes) => (await edit(slug, changes)).json.event.slug;
const leadsTo = async (slug, by = visitor) =>
  (await by.get(`/api/events/${slug}`)).json.event?.slug;
const page = (slug, locale = 'en') => getStaticProps({ params: { slug }, locale });

test('every former link leads to the event: its page, its calendar entry and the API', async () => {
  await organiser.createEvent({ title: 'Draft name' });
  const uidAt = async (slug) =>
    (await visitor.get(`/api/feeds/events/${slug}`)).text.match(/UID.*/)[0];
  const uid = await uidAt('draft-name');
  await edit('draft-name', { slug: 'second' });
  await edit('draft-name', { slug: 'third' });

  for (const old of ['draft-name', 'second']) {
    expect(await page(old, 'de')).toMatchObject({ redirect: { destination: '/de/events/third' } });
    expect(await uidAt(old)).toBe(uid);
    expect((await visitor.register(old)).status).toBe(201);
  }
  expect((await visitor.seats('third')).taken).toBe(2);
  expect(await slugAfter('third', { slug: 'second' })).toBe('second');
  expect(await leadsTo('third')).toBe('second');
});

test('a link that is in use, was given up or belonged to a deleted event is not for a stranger', async () => {
  for (const title of ['In use', 'Given up', 'Deleted']) await organiser.createEvent({ title });
  await edit('given-up', { slug: 'moved-on' });
  await organiser.delete('/api/events/deleted');
  const { slug } = await stranger.createEvent();

  for (const taken of ['in-use', 'given-up', 'deleted']) {
    const { status, json } = await edit(slug, { slug: taken }, stranger);
    expect([status, json.error.fields.slug]).toEqual([409, expect.stringMatching(/Another event/)]);
    expect((await stranger.createEvent({ title: taken })).slug).toBe(`${taken}-2`);
  }
  expect(await leadsTo('deleted')).toBeUndefined();
  expect((await organiser.createEvent({ title: 'Deleted' })).slug).toBe('deleted');
  expect((await organiser.createEvent({ title: 'Given up' })).slug).toBe('given-up-3');
});

test('of two events that ask for one link at once, one gets it', async () => {
  const both = [await organiser.createEvent(), await organiser.createEvent()];
  const replies = await Promise.all(both.map(({ slug }) => edit(slug, { slug: 'contested' })));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
});

test.each(['Two Words', 'a--b', '../x', 'x.ics', 'x'.repeat(81)])('%s is no link', async (slug) => {
  const { json } = await edit((await organiser.createEvent()).slug, { slug });
  expect(json.error.fields.slug).toMatch(/small letters/);
});

test('an event cannot collect links without end, but can go back to one', async () => {
  const { slug } = await organiser.createEvent();
  for (let n = 0; n < 20; n++) await edit(slug, { slug: `hoard-${n}` });
  expect((await edit(slug, { slug: 'one-more' })).json.error.code).toBe('too_many_slugs');
  expect(await slugAfter(slug, { slug: 'hoard-3' })).toBe('hoard-3');
});

test('a draft that is made unlisted gets a secret link, and only its team can use the old ones', async () => {
  await organiser.createEvent({ title: 'Surprise of the decade', status: 'draft' });
  await edit('surprise-of-the-decade', { slug: 'surprise' });
  const draft = (await organiser.get('/api/events/surprise')).json.event;
  const secret = await slugAfter('surprise', { ...draft, unlisted: true });
  expect(secret).toMatch(/^surprise-of-the-decade-[0-9a-f]{6}$/);
  expect(await slugAfter('surprise', { slug: 'surprise', status: 'published' })).toBe(secret);

  for (const guess of ['surprise', 'surprise-of-the-decade']) {
    expect(await page(guess)).toMatchObject({ notFound: true });
    expect(await leadsTo(guess, stranger)).toBeUndefined();
    expect((await edit(guess, {}, stranger)).status).toBe(404);
    expect((await visitor.register(guess)).status).toBe(404);
    expect(await leadsTo(guess, organiser)).toBe(secret);
  }
});

test('a draft that an earlier release left unlisted under its title gets one when it is published', async () => {
  await organiser.createEvent({ title: 'Left over', status: 'draft' });
  await events.updateOne({ slug: 'left-over' }, { $set: { unlisted: true } });
  expect(await slugAfter('left-over', { status: 'published' })).not.toBe('left-over');
  expect(await leadsTo('left-over')).toBeUndefined();
});

test('a link that people may already have stays good when the event is unlisted', async () => {
  await organiser.createEvent({ title: 'Announced' });
  await edit('announced', { status: 'draft' });
  expect(await slugAfter('announced', { unlisted: true, status: 'published' })).toBe('announced');

  const { slug } = await organiser.createEvent({ status: 'draft', unlisted: true });
  await edit(slug, { slug: 'my-choice' });
  expect(await slugAfter(slug, { status: 'published' })).toBe('my-choice');
  expect(await leadsTo(slug)).toBe('my-choice');
});

test('a link from the final title is proposed only before the first publication', async () => {
  const proposal = async (slug) => proposeSlug(await events.findOne({ slug }));
  await organiser.createEvent({ title: 'Working title', status: 'draft' });
  expect(await proposal('working-title')).toBe('working-title');
  await edit('working-title', { title: 'Final title' });
  expect(await proposal('working-title')).toBe('final-title');
  await edit('working-title', { slug: 'typed' });
  expect(await proposal('typed')).toBe('typed');
  for (const status of ['published', 'draft']) await edit('typed', { status });
  expect(await proposal('typed')).toBeNull();
});
