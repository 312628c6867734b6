import sharp from 'sharp';
import { sweepUploads } from '@/lib/workflows/publishing/sweep-covers';
import { findEvent } from '@/lib/features/events/queries';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';
import { setClock } from '@/test/support/world';

const site = serveApi();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

const picture = (width = 40, height = 20) =>
  sharp({ create: { width, height, channels: 3, background: '#c33' } });
const upload = async (bytes) => organiser.post('/api/uploads', await bytes);
const metadataAt = async (path) => sharp((await site.visitor().get(path)).bytes).metadata();

test.each(['jpeg', 'png', 'webp', 'avif'])('a %s is accepted', async (format) => {
  const { json } = await upload(picture().toFormat(format).toBuffer());
  expect(await metadataAt(json.upload.url)).toMatchObject({
    format: 'webp',
    width: 40,
    height: 20,
  });
});

test('a photo is turned upright, resized and stripped of its metadata', async () => {
  const photo = picture(3000, 1500)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: 'Private' } })
    .jpeg()
    .toBuffer();
  expect((await sharp(await photo).metadata()).exif.toString()).toContain('Private');
  const stored = await metadataAt((await upload(photo)).json.upload.url);
  expect([stored.width, stored.height, stored.exif]).toEqual([1000, 2000, undefined]);
});

test.each([
  [
    'an SVG',
    async () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    422,
    /not a JPEG, PNG, WebP or AVIF/,
  ],
  ['a GIF', () => picture().gif().toBuffer(), 422, /not a JPEG/],
  ['half a PNG', async () => (await picture().png().toBuffer()).subarray(0, 60), 422, /damaged/],
  [
    'too many pixels',
    () => picture(8000, 7000).png({ compressionLevel: 1 }).toBuffer(),
    422,
    /8,000 × 7,000.*50 megapixels/,
  ],
  ['too many bytes', async () => Buffer.alloc(16 * 2 ** 20), 413, /15 MB/],
])('%s is refused with the reason', async (_, make, status, reason) => {
  const response = await upload(make());
  expect([response.status, response.json.error.message]).toEqual([
    status,
    expect.stringMatching(reason),
  ]);
});

test('every event has a social image, and an upload that no event uses is swept away', async () => {
  const [used, unused] = [
    (await upload(picture().png().toBuffer())).json.upload,
    (await upload(picture().png().toBuffer())).json.upload,
  ];
  for (const cover of [null, { id: used.id, alt: 'Red' }]) {
    const { slug } = await organiser.createEvent({ cover });
    expect(await metadataAt(`/api/covers/${slug}.jpg`)).toMatchObject({
      format: 'jpeg',
      width: 1200,
      height: 630,
    });
  }
  setClock(Date.now() + 8 * 86_400_000);
  await sweepUploads();
  expect([
    (await organiser.get(used.url)).status,
    (await organiser.get(unused.url)).status,
  ]).toEqual([200, 404]);
  await expect(organiser.createEvent({ cover: { id: unused.id } })).rejects.toThrow(
    'upload it again',
  );
});

test('a cover’s placeholder outlives other edits, and changes with the cover', async () => {
  const coverOf = async (image) => ({ id: (await upload(image.png().toBuffer())).json.upload.id });
  const { slug } = await organiser.createEvent({ cover: await coverOf(picture()) });
  const placeholderAfter = async (changes) => {
    await organiser.patch(`/api/events/${slug}`, changes);
    return (await findEvent(slug)).coverBlur;
  };
  const red = await placeholderAfter({ title: 'Renamed' });
  expect(red).toMatch(/^data:image/);
  expect(await placeholderAfter({ cover: await coverOf(picture().negate()) })).not.toBe(red);
  expect(await placeholderAfter({ cover: null })).toBeNull();
});
