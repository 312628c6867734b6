import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { wideEncodingOf } from '@/lib/workflows/import/decode';
import { giveWay } from '@/lib/workflows/import/pace';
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
  const binary = bytes.toString('latin1');
  if (!/BEGIN:VCALENDAR/i.test(binary.slice(0, 2000))) return bytes;
  return Buffer.from(binary.replace(/([\r\n]{1,3}[ \t])([\x80-\xbf]{1,3})/g, '$2$1'), 'latin1');
}

/** The unfolded lines, each with the number of the line on which it begins. */
export async function* unfold(source: string): AsyncGenerator<{ text: string; line: number }> {
  // Where an editor has padded every line, the padding must not end up inside folded values.
  const isPadded = /^BEGIN:VCALENDAR $/im.test(source.slice(0, 2000));
  let open = { text: '', line: 0 };
  let isQuotedPrintable = false;
  let endsSoftly = false;
  let [line, count] = [1, 0];

  for (const [, written = '', breaks = ''] of source.matchAll(/([^\r\n]*)([\r\n]+|$)/g)) {
    if (++count > MAX_LINES) throw badFile('import_too_complex');
    if (count % 100 === 0) await giveWay();
    const text = isPadded ? written.replace(/ $/, '') : written;
    if (endsSoftly) open.text += text;
    else if (/^[ \t]/.test(text)) open.text += text.trim() || text.length > 60 ? text.slice(1) : '';
    else {
      if (open.text) yield open;
      open = { text, line };
      isQuotedPrintable = /^[^:]*quoted-printable/i.test(text.slice(0, 100));
    }
    endsSoftly = isQuotedPrintable && text.endsWith('=');
    if (endsSoftly) open.text += '\n';
    line += breaks.includes('\n') ? breaks.replaceAll('\r', '').length : breaks.length;
  }
  if (open.text) yield open;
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

/** The items of a list such as CATEGORIES, in which an escaped comma separates nothing. */
export function itemsOf({ value }: Property): string[] {
  return (value.slice(0, 10_000).match(/(?:\\.|[^,])+/g) ?? []).map(unescapeText);
}
