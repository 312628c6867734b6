import path from 'node:path';
import { SaxesParser } from 'saxes';
import type { Archive } from '@/lib/workflows/import/archive';
import { MEGABYTE } from '@/lib/workflows/import/limits';
import { piecesOf } from '@/lib/workflows/import/pace';
import { badFile } from '@/lib/workflows/import/problems';

const MAX_DEPTH = 100;
/** The parser holds a tag or a text until it ends. Excel allows 32,767 characters in a cell. */
const MAX_BYTES_BETWEEN_TAGS = MEGABYTE;

/** Of any list in a workbook that is held in memory: its texts, its styles or its links. */
export const MAX_ITEMS = 1_000_000;

interface Visitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what the element holds, if that is not other elements. */
  close?(name: string, text: string): void;
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Streams one XML part of a workbook, so that neither its text nor a tree of it is ever held. */
export async function visitPart(archive: Archive, name: string, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  let [text, depth, held] = ['', 0, 0];
  const fail = () => {
    throw badFile('import_damaged');
  };

  parser.on('error', fail);
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) fail();
    [text, held] = ['', 0];
    visitor.open?.(withoutPrefix(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close?.(withoutPrefix(tag.name), text);
  });

  for await (const chunk of archive.read(name)) {
    for await (const piece of piecesOf(chunk)) {
      if ((held += piece.length) > MAX_BYTES_BETWEEN_TAGS) fail();
      parser.write(decoder.decode(piece, { stream: true }));
    }
  }
  if (depth > 0) fail();
}

/** The other parts and the web addresses that a part refers to, by id. */
export async function relationsOf(archive: Archive, part: string): Promise<Map<string, string>> {
  const { dir, base } = path.posix.parse(part);
  const relations = new Map<string, string>();
  await visitPart(archive, `${dir}/_rels/${base}.rels`, {
    open(_, { Id, Target = '', TargetMode }) {
      const isExternal = TargetMode === 'External';
      if (relations.size > MAX_ITEMS) throw badFile('import_too_complex');
      if (Id)
        relations.set(Id, isExternal ? Target : path.posix.resolve('/', dir, Target).slice(1));
    },
  });
  return relations;
}

export const relationId = (attributes: Record<string, string | undefined>) =>
  Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
