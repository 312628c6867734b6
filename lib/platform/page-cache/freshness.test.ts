import { Freshness } from './freshness';

test('a page is current until one of its tags changes', async () => {
  const freshness = new Freshness();
  const page = freshness.startRender(['a']);
  freshness.finishRender(page);
  await freshness.expire(['b']);
  expect(freshness.isCurrent(page)).toBe(true);
  await freshness.expire(['a']);
  expect(freshness.isCurrent(page)).toBe(false);
});

test('a write waits for a render that overlaps it, whose page is never current', async () => {
  const freshness = new Freshness();
  const overlapping = freshness.startRender(['a']);
  const returned = jest.fn();
  const write = freshness.expire(['a']).then(returned);
  const later = freshness.startRender(['a']);

  await new Promise(setImmediate);
  expect(returned).not.toHaveBeenCalled();
  freshness.finishRender(overlapping);
  await write;
  expect([freshness.isCurrent(overlapping), freshness.isCurrent(later)]).toEqual([false, true]);
});

test('forgetting old changes never makes a stale page current', async () => {
  const freshness = new Freshness();
  const page = freshness.startRender(['a']);
  freshness.finishRender(page);
  await freshness.expire(['a', ...Array.from({ length: 20_000 }, (_, n) => `other ${n}`)]);
  await freshness.expire(['b']);
  expect(freshness.isCurrent(page)).toBe(false);
});

test('a lagging tag outdates a page only once the page is a second old', async () => {
  const freshness = new Freshness();
  const [page, quiet] = [freshness.stamp([], ['seats']), freshness.stamp([], ['other seats'])];
  await freshness.expire(['seats']);
  const now = jest.spyOn(Date, 'now').mockReturnValue(page.readAt + 999);
  expect(freshness.isCurrent(page)).toBe(true);
  now.mockReturnValue(page.readAt + 2000);
  expect([freshness.isCurrent(page), freshness.isCurrent(quiet)]).toEqual([false, true]);
  now.mockRestore();
});

test('setting the clock back does not let seat counts lag for longer', async () => {
  const freshness = new Freshness();
  const page = freshness.stamp([], ['seats']);
  await freshness.expire(['seats']);
  const now = jest.spyOn(Date, 'now').mockReturnValue(page.readAt - 3_600_000);
  expect(freshness.isCurrent(page)).toBe(false);
  now.mockRestore();
});
