import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

async function discussion(comments = 'open') {
  const path = `/api/events/${(await organiser.createEvent({ comments })).slug}/comments`;
  const write = async (client, text, parentId?) =>
    (await client.post(path, { name: 'N', email: 'private@example.org', text, parentId })).json;
  const texts = async () =>
    (await visitor.all(`${path}?limit=1`, 'comments')).map(({ text, replies }) => [
      text,
      ...replies.map((reply) => reply.text),
    ]);
  return { path, write, texts };
}

test('comments come newest first with their replies, and never with an address', async () => {
  const { path, write, texts } = await discussion();
  const question = (await write(visitor, 'Question')).comment;
  const answer = (await write(organiser, 'Answer', question.id)).comment;
  await write(visitor, 'Thanks', answer.id);
  await write(visitor, '$set <b>');

  expect(await texts()).toEqual([['$set <b>'], ['Question', 'Answer', 'Thanks']]);
  expect(JSON.stringify([question, (await visitor.get(path)).json])).not.toContain('@example.org');
});

test('only the event’s own organisers get the badge', async () => {
  const { write } = await discussion();
  const badges = [];
  for (const client of [organiser, await signedIn(site), visitor])
    badges.push((await write(client, 'Hi')).comment.byOrganiser);
  expect(badges).toEqual([true, false, false]);
});

test('a held comment appears once approved, and can be hidden and deleted', async () => {
  const { path, write, texts } = await discussion('held');
  const { id, state } = (await write(visitor, 'Please')).comment;
  expect([state, await texts()]).toEqual(['held', []]);
  await organiser.patch(`${path}/${id}`, { state: 'visible' });
  await write(organiser, 'Of course', id);
  expect(await texts()).toEqual([['Please', 'Of course']]);
  await organiser.patch(`${path}/${id}`, { state: 'hidden' });
  expect(await texts()).toEqual([]);
  expect([
    (await organiser.delete(`${path}/${id}`)).status,
    (await organiser.delete(`${path}/${id}`)).status,
  ]).toEqual([204, 404]);
});

test('comments that are off take nothing, and a reply cannot cross to another event', async () => {
  expect((await (await discussion('off')).write(visitor, 'Hi')).error.code).toBe('comments_off');
  const { id } = (await (await discussion()).write(visitor, 'Here')).comment;
  expect((await (await discussion()).write(visitor, 'There', id)).error.code).toBe(
    'comment_not_found',
  );
});
