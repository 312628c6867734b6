import { routeReport } from '@/test/support/route-report';
import { breachesOf, strategiesOf } from './budget';

const isr = { strategy: 'isr', revalidate: 60, fallback: 'blocking' };
const budgetFor = (routes) => ({
  firstLoadJs: { '/': 100_000, '/dashboard': 150_000, '/dashboard/door': 120_000 },
  strategies: strategiesOf(routes),
});

test.each([
  [{ strategy: 'ssr', revalidate: null, fallback: null }, 'ssr'],
  [{ revalidate: 10 }, 'isr, every 10 s, fallback blocking'],
  [{ revalidate: false }, 'isr, on demand, fallback blocking'],
  [{ fallback: false }, 'isr, every 60 s, fallback false'],
])('a page that changes to %j breaks the budget', (change, words) => {
  const budget = budgetFor([routeReport('/a', isr)]);
  expect(breachesOf([routeReport('/a', { ...isr, ...change })], budget)).toEqual([
    `/a was "isr, every 60 s, fallback blocking" and is now "${words}".`,
  ]);
});

test('new and removed pages must be announced, but API routes need not', () => {
  const routes = [routeReport('/new'), routeReport('/api/new', { strategy: 'api' })];
  expect(breachesOf(routes, budgetFor([routeReport('/old')]))).toEqual([
    '/old is gone.',
    '/new is new, as "ssr".',
  ]);
});

test.each([
  ['/events', 100_000],
  ['/dashboard', 150_000],
  ['/dashboard/new', 150_000],
  ['/dashboard/door', 120_000],
  ['/dashboards', 100_000],
])('%s may load %d bytes and no more', (route, max) => {
  const budget = budgetFor([routeReport(route)]);
  expect(breachesOf([routeReport(route, { firstLoadJs: max })], budget)).toEqual([]);
  expect(breachesOf([routeReport(route, { firstLoadJs: max + 1 })], budget)).toEqual([
    `${route} loads ${max + 1} bytes of JavaScript; its budget is ${max}.`,
  ]);
});
