import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { wideEncodingOf } from '@/lib/workflows/import/decode';
import type { Text } from '@/lib/workflows/import/pieces';
import { badFile } from '@/lib/workflows/import/problems';

// ical.js gives up on a whole file at its first faulty line, and does not say which. Real files
// have such lines, so they are split here.

/** Three times what a real calendar of the largest size has. */
const MAX_LINES = 2_000_000;
/** Far more than any field can hold, so that what is cut here is reported as too long later. */
export const MAX_VALUE = 200_000;

export interface Property {
  name: string;
  parameters: string;
  /** Still escaped. */
  value: string;
}

/** Some producers fold lines by bytes. This moves a fold out of the character that it splits. */
export function mendFolds(bytes: Buffer): Buffer {
  if (isUtf8(bytes) || wideEncodingOf(bytes)) return bytes;
  if (!/BEGIN:VCALENDAR/i.test(bytes.toString('latin1', 0, 2000))) return bytes;
  const mended = Buffer.from(bytes);
  const folds = bytes.toString('latin1').matchAll(/([\r\n]{1,3}[ \t])([\x80-\xbf]{1,3})/g);
  for (const { 1: fold, 2: rest, index } of folds) mended.write(`${rest}${fold}`, index, 'latin1');
  return mended;
}

type Visit = (text: string, line: number) => void;

/** Visits the lines that are not empty, each with its number. */
async function splitLines({ pieces }: Text, visit: Visit): Promise<void> {
  let [text, line, count] = ['', 1, 0];
  let breaks = { all: 0, feeds: 0 };
  for await (const piece of pieces) {
    for (const [, written = '', ending = ''] of piece.matchAll(/([^\r\n]*)([\r\n]*)/g)) {
      if (written && breaks.all > 0) {
        if (++count > MAX_LINES) throw badFile('import_too_complex');
        visit(text, line);
        line += breaks.feeds || breaks.all;
        [text, breaks] = ['', { all: 0, feeds: 0 }];
      }
      if (text.length <= MAX_VALUE) text += written;
      breaks.all += ending.length;
      breaks.feeds += ending.replaceAll('\r', '').length;
    }
  }
  visit(text, line);
}

/** Visits the unfolded lines, each with the number of the line on which it begins. */
export async function unfold(source: Text, visit: Visit): Promise<void> {
  // Where an editor has padded every line, the padding must not end up inside folded values.
  const isPadded = /^BEGIN:VCALENDAR $/im.test(source.head.slice(0, 2000));
  let open = { text: '', line: 0 };
  let isQuotedPrintable = false;
  let endsSoftly = false;
  const append = (more: string) => open.text.length <= MAX_VALUE && (open.text += more);

  await splitLines(source, (written, line) => {
    const text = isPadded ? written.replace(/ $/, '') : written;
    if (endsSoftly) append(text);
    else if (/^[ \t]/.test(text)) append(text.trim() || text.length > 60 ? text.slice(1) : '');
    else {
      if (open.text) visit(open.text, open.line);
      open = { text, line };
      isQuotedPrintable = /^[^:]*quoted-printable/i.test(text.slice(0, 100));
    }
    endsSoftly = isQuotedPrintable && text.endsWith('=');
    if (endsSoftly) append('\n');
  });
  if (open.text) visit(open.text, open.line);
}

/** Null for a line that is not a property. */
export function parseProperty(text: string): Property | null {
  const head = text.slice(0, 4000);
  const match =
    // Outlook leaves the colon of "(UTC+01:00)" unquoted.
    /^([\w-]+)(;(?:[^:]*;)?TZID=\((?:UTC|GMT)[+-]\d\d:\d\d\)[^:]*):/i.exec(head) ??
    /^([\w-]+) ?(;(?:"[^"]*"|[^":])*)?:/.exec(head);
  if (!match?.[1]) return null;
  return {
    name: match[1].toUpperCase(),
    parameters: match[2] ?? '',
    value: text.slice(match[0].length, MAX_VALUE),
  };
}

export function parameterOf({ parameters }: Property, name: string): string | undefined {
  const match = new RegExp(`;${name}=(?:"([^"]*)"|((?:\\\\.|[^;])*))`, 'i').exec(parameters);
  return match?.[1] ?? match?.[2];
}

export const unescapeText = (value: string) =>
  value.replace(/\\([\\;,:"nN])/g, (_, next: string) => (/n/i.test(next) ? '\n' : next));

function decodeQuotedPrintable(value: string): string {
  return value.replaceAll('=\n', '').replace(/(=[\da-f]{2}){1,10000}/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('=', ''), 'hex');
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'windows-1252');
  });
}

export function textOf({ parameters, value }: Property): string {
  return unescapeText(/quoted-printable/i.test(parameters) ? decodeQuotedPrintable(value) : value);
}

/** The items of all these lists of dates, or null if there are more than `max`. */
export function datesIn(properties: Property[], max: number) {
  const items: { property: Property; item: string }[] = [];
  for (const property of properties) {
    for (const item of property.value.split(',', max + 1)) {
      if (item.trim() && items.push({ property, item }) > max) return null;
    }
  }
  return items;
}

/** The items of a list such as CATEGORIES, in which an escaped comma separates nothing. */
export function itemsOf({ value }: Property): string[] {
  return (value.slice(0, 10_000).match(/(?:\\.|[^,])+/g) ?? []).map(unescapeText);
}
