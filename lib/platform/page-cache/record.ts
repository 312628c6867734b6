import type { ServerResponse } from 'node:http';

type Write = (...parts: unknown[]) => unknown;

/**
 * Resolves to the body of a response as it ends, or to null unless it `isWanted` when it begins.
 * Next's compression wraps the response after this does, so these are the bytes on the wire.
 */
export function recordBody(response: ServerResponse, isWanted: () => boolean) {
  const [write, end] = [response.write as Write, response.end as Write];
  const chunks: Uint8Array[] = [];
  let wanted: boolean | undefined;

  function note(chunk: unknown) {
    if (!(wanted ??= isWanted())) return;
    if (typeof chunk === 'string') chunks.push(Buffer.from(chunk));
    else if (chunk instanceof Uint8Array) chunks.push(chunk);
  }

  return new Promise<Uint8Array | null>((resolve) =>
    Object.assign(response, {
      write(...parts: unknown[]) {
        note(parts[0]);
        return write.apply(response, parts);
      },
      end(...parts: unknown[]) {
        note(parts[0]);
        // A small Buffer is part of a pool, all of which it would keep in memory.
        resolve(wanted ? new Uint8Array(Buffer.concat(chunks)) : null);
        return end.apply(response, parts);
      },
    }),
  );
}
