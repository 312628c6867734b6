/** A file's text, a few kilobytes at a time, so that the whole of it is never held. */
export type Pieces = AsyncIterable<string>;

const HEAD_LENGTH = 64 * 1024;

export interface Text {
  /** The beginning, by which to tell what kind of text it is. */
  head: string;
  /** All of it, from the beginning. It can be gone through once. */
  pieces: Pieces;
}

export async function withHead(source: AsyncGenerator<string>): Promise<Text> {
  const first: string[] = [];
  for (let length = 0; length < HEAD_LENGTH;) {
    const { done, value } = await source.next();
    if (done) break;
    first.push(value);
    if (length > 0 || value.trim()) length += value.length;
  }
  async function* pieces() {
    yield* first;
    yield* source;
  }
  const head = first.slice(first.findIndex((piece) => piece.trim())).join('');
  return { head, pieces: pieces() };
}

/** A copy that stands by itself. V8 keeps the whole of a text in memory while a slice of it lives. */
export const detached = <T>(value: T): T => structuredClone(value);
