import sharp from 'sharp';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { signedIn } from '@/test/support/people';

const site = serveApi();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

/** With the headers of `curl --data-binary @file`. */
const curl = (path, body) =>
  organiser.post(path, body, {
    'content-type': 'application/x-www-form-urlencoded',
    accept: '*/*',
  });
const photo = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: '#c33' } })
    .jpeg()
    .toBuffer();

test('the photo of a "50 MP" phone, larger than any form may be, uploads with curl’s headers', async () => {
  const bytes = await photo(8160, 6144);
  expect(bytes.length).toBeGreaterThan(256 * 1024);
  expect((await curl('/api/uploads', bytes)).status).toBe(201);
});

test('an import is read with curl’s headers', async () => {
  const { status, text } = await curl(
    '/api/imports?timeZone=UTC',
    `title,start\nA & B,${inDays(9)}\n`,
  );
  expect([status, text]).toEqual([201, expect.stringContaining('A & B')]);
});

test('a refused file gets its error as JSON, not a redirect to a form', async () => {
  const { status, json } = await curl('/api/uploads', 'no image');
  expect([status, json.error.code]).toEqual([422, 'image_format']);
});
