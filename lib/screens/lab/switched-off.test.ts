import { withoutLab } from './switched-off';

test.each([
  '/guides/rendering',
  '/events/rendering',
  '/de/topics/lab',
  '/renderings',
  '/search?q=/rendering',
  '/_next/data/id/en/guides/rendering.json',
  '/%E0%A4%A',
])('%s is no address of the lab', (url) => expect(withoutLab(url)).toBe(url));
