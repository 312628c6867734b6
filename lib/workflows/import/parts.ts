import { MEGABYTE } from './limits';
import { importParts, type Import } from './schema';
import type { Step } from './steps';

// An import keeps its file and its journal in the database, so any instance can carry it on.

type Owner = Pick<Import, '_id' | 'expiresAt'>;

const PIECE_BYTES = MEGABYTE / 2;
const idOf = (importId: string, kind: 'file' | 'steps', position: number) =>
  `${importId}-${kind}-${String(position).padStart(6, '0')}`;

async function put(_id: string, { _id: importId, expiresAt }: Owner, content: string) {
  await importParts.updateOne(
    { _id },
    { $set: { importId, content, expiresAt } },
    { upsert: true },
  );
}

export async function storeFile(owner: Owner, bytes: Buffer): Promise<void> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const piece = bytes.toString('base64', start, start + PIECE_BYTES);
    await put(idOf(owner._id, 'file', start / PIECE_BYTES), owner, piece);
  }
}

export async function loadFile(importId: string): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for (;;) {
    const part = await importParts.findOne({ _id: idOf(importId, 'file', pieces.length) });
    if (!part) return Buffer.concat(pieces);
    pieces.push(Buffer.from(part.content, 'base64'));
  }
}

export async function deleteFile(importId: string): Promise<void> {
  await importParts.deleteMany({ importId, _id: { $lt: idOf(importId, 'steps', 0) } });
}

/** `position` is that of the batch's first event. */
export function storeSteps(owner: Owner, position: number, steps: Step[]): Promise<void> {
  return put(idOf(owner._id, 'steps', position), owner, JSON.stringify(steps));
}

export async function loadSteps(importId: string, position: number): Promise<Step[] | null> {
  const part = await importParts.findOne({ _id: idOf(importId, 'steps', position) });
  return part && JSON.parse(part.content);
}
