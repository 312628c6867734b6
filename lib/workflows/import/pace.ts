import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;
let sliceEndsAt = 0;

/** Awaited in every loop over a file, so that the site answers its visitors in between. */
export async function giveWay(): Promise<void> {
  if (performance.now() < sliceEndsAt) return;
  await setImmediate();
  sliceEndsAt = performance.now() + SLICE_MS;
}

const PIECE_BYTES = 16 * 1024;

/** The bytes in small pieces, giving way before each. No piece ends inside a UTF-8 character. */
export async function* piecesOf(bytes: Buffer): AsyncGenerator<Buffer> {
  const continues = (position: number) => (bytes[position] ?? 0) >> 6 === 0b10;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + PIECE_BYTES;
    for (let extra = 0; extra < 3 && continues(end); extra++) end++;
    await giveWay();
    yield bytes.subarray(start, end);
  }
}
