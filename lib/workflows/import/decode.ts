import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { latinEncodings, otherEncodings, type LegacyEncoding } from './limits';
import { piecesOf } from './pace';
import type { Pieces } from './pieces';
import { badFile, excerpt } from './problems';
import type { Reading } from './reading';

const SAMPLE_BYTES = 256 * 1024;
/** With less than this, chardet mistakes one script for another. */
const [MIN_CONFIDENCE, MIN_EVIDENCE_BYTES] = [30, 40];

/** In a string that holds one byte in each character. */
const utf8Sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const highBytes = /[\x80-\xff]/g;
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** UTF-16 or UTF-32, by the byte-order mark or by the zero bytes of plain letters. */
export function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 8);
  if (start.startsWith('fffe0000')) return 'utf-32le';
  if (start.startsWith('0000feff')) return 'utf-32be';
  if (/^(fffe|((?!00)..00){4})/.test(start)) return 'utf-16le';
  return /^(feff|(00(?!00)..){4})/.test(start) ? 'utf-16be' : null;
}

/** Common letters count for a reading, and capitals or symbols inside a word against it. */
function plausibility(text: string): number {
  return (
    count(text, /[äöüßÿéèêàâáãåæçñíìîóòôõøúùûëïÄÖÜÉÈÀÁÂÇÍÑÓÚÅÆØœ•©®™·§½²’‘“”„–—…€£°«»]/g) +
    0.9 * count(text, /[ąćęłńśźżčďěňřšťůýžőűĄĆŁŚŻČŘŠŽ]/g) -
    2 * count(text, /\p{Ll}(?=[^\0-\x7f])\p{Lu}|\p{L}[^\0-\x7f\p{L}’–—\u00a0]\p{L}|\ufffd/gu)
  );
}

/** Null if unsure. `words` are those with a byte outside ASCII: others would drown the evidence. */
function guessEncoding(words: string): LegacyEncoding | null {
  const bytes = Buffer.from(words, 'latin1');
  // In Latin script, such bytes stand alone or in pairs among plain letters.
  if (count(words, /[\x80-\xff]{3}/g) * 10 < count(words, highBytes)) {
    const score = (name: LegacyEncoding) => plausibility(iconv.decode(bytes, name));
    const best = latinEncodings.reduce((a, b) => (score(b) > score(a) ? b : a));
    return score(best) > 0 ? best : null;
  }
  const [best] = analyse(bytes).flatMap(({ name, confidence }) => {
    const known = otherEncodings.find((encoding) => encoding === name.toLowerCase());
    return known ? [{ known, confidence }] : [];
  });
  const isSure = best && best.confidence >= MIN_CONFIDENCE && bytes.length >= MIN_EVIDENCE_BYTES;
  return isSure ? best.known : null;
}

const exampleIn = (text: string) =>
  excerpt(/[a-z]{0,20}[^\0-\x7f][^\0-@]{0,20}/i.exec(text)?.[0] ?? '');

const utf8OrStray = new RegExp(`((?:${utf8Sequence.source}|[\\0-\\x7f])+)|[^]`, 'g');

/** UTF-8 into which another program has written a few characters of Windows' Western code page. */
async function* decodeMixed(bytes: Buffer, reading: Reading) {
  const western = (byte: string) => iconv.decode(Buffer.from(byte, 'latin1'), 'windows-1252');
  let example = '';
  for await (const piece of piecesOf(bytes)) {
    yield isUtf8(piece)
      ? piece.toString()
      : piece.toString('latin1').replace(utf8OrStray, (byte, valid?: string) => {
          if (valid) return Buffer.from(valid, 'latin1').toString();
          example ||= western(byte);
          return western(byte);
        });
  }
  reading.noteOnce('import_mixed_encoding', { example });
}

/** Korean or Chinese can pass for UTF-8 in parts, but then the stray bytes stand amid those parts. */
function isMostlyUtf8(sample: string): boolean {
  const marked = sample.replace(utf8Sequence, '✓');
  const standApart = !/[\x80-\xff][✓\x80-\xff]|✓[\x80-\xff]/.test(marked);
  return count(marked, /✓/g) >= count(marked, highBytes) * (standApart ? 1 : 10);
}

async function* decodeAs(encoding: string, bytes: Buffer) {
  const decoder = iconv.getDecoder(encoding);
  for await (const piece of piecesOf(bytes)) yield decoder.write(piece);
  yield decoder.end() ?? '';
}

function decodeLegacy(bytes: Buffer, reading: Reading): Pieces | [] {
  const start = Math.max(bytes.findIndex((byte) => byte >= 0x80) - 40, 0);
  const sample = bytes.toString('latin1', start, start + SAMPLE_BYTES);

  const chosen = reading.options.encoding;
  if (!chosen && isMostlyUtf8(sample)) return decodeMixed(bytes, reading);

  const words = sample.split(/[\0-@]+/).filter((word) => /[\x80-\xff]/.test(word));
  const encoding = chosen ?? guessEncoding(words.join(' ').slice(0, 20_000));
  reading.encoding = encoding ?? 'open';
  if (!encoding) {
    reading.question = { code: 'import_encoding_open' };
    return [];
  }
  // A code page can only be guessed, so the guess is shown with a word that proves it right or wrong.
  const example = exampleIn(iconv.decode(Buffer.from(sample, 'latin1'), encoding));
  if (!chosen) reading.noteOnce('import_encoding_guessed', { encoding, example });
  return decodeAs(encoding, bytes);
}

/** The one place where bytes become text. It gives none while the encoding has to be asked for. */
export async function* decode(bytes: Buffer, reading: Reading): AsyncGenerator<string> {
  const wide = wideEncodingOf(bytes);
  if (wide) return yield* decodeAs(wide, bytes);
  if (count(bytes.toString('latin1', 0, 1000), /[\x01-\x08\x0e-\x19]/g) > 10)
    throw badFile('import_unknown_format');
  let isFirst = true;
  for await (const piece of isUtf8(bytes)
    ? decodeAs('utf8', bytes)
    : decodeLegacy(bytes, reading)) {
    yield isFirst ? piece.replace(/^\ufeff+/, '') : piece;
    isFirst = false;
  }
}
