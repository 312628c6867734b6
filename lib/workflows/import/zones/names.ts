import { LRUCache } from 'lru-cache';
import { HOUR, MINUTE, toTimeZone } from '@/lib/platform/time/clock-time';
import type { Reading } from '@/lib/workflows/import/reading';
import { fixedZone, namedZone, offsetIn, windowsZones, type Zone } from './zone';

/** What people and Outlook call a zone. CST and IST are left out: each means several. */
const everydayNames: [RegExp, string][] = [
  [/^(z|utc|gmt|(\(utc\) )?coordinated universal time|tzone:\/\/microsoft\/utc)$/, 'UTC'],
  [/^(e[sd]?t|eastern)$|^(\(.*\) )?eastern (daylight )?time/, 'America/New_York'],
  [/^(cd?t|central)$|^(\(.*\) )?central (daylight )?time/, 'America/Chicago'],
  [/^(m[sd]?t|mountain)$|^(\(.*\) )?mountain (daylight )?time/, 'America/Denver'],
  [/^(p[sd]?t|pacific)$|^(\(.*\) )?pacific (daylight )?time/, 'America/Los_Angeles'],
  [/^(ces?t|mes?z)$|^(mitteleuropäische|central european( summer)? time)/, 'Europe/Berlin'],
  [/^(bst|british summer time)$/, 'Europe/London'],
  [/^ees?t$/, 'Europe/Athens'],
  [/^ae[sd]t$/, 'Australia/Sydney'],
  [/^jst$/, 'Asia/Tokyo'],
  [/\batlantic time/, 'America/Halifax'],
  [/\barizona$/, 'America/Phoenix'],
  [/\balaska$/, 'America/Anchorage'],
  [/\bhawaii$/, 'Pacific/Honolulu'],
  [/\bbrasilia$/, 'America/Sao_Paulo'],
  [/\bnewfoundland$/, 'America/St_Johns'],
];

const regions = ['Europe', 'America', 'Asia', 'Australia', 'Africa', 'Pacific', 'Atlantic'];

/** "+02:00", "UTC-5" or "GMT+0530", in milliseconds. */
export function parseOffset(text: string): number | null {
  const match = /^(?:utc|gmt)? ?([+-])(\d\d?)(?:[:.]?([0-5]\d)(?:\d\d)?)?$/i.exec(text.trim());
  if (!match || Number(match[2]) > 14) return null;
  return (match[1] === '-' ? -1 : 1) * (Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE);
}

/** An IANA name, also behind a vendor's prefix, or a Windows name. These leave no doubt. */
export function officialName(written: string): string | null {
  const parts = written.trim().slice(0, 200).replaceAll(' ', '_').split('/');
  const endings = [parts.slice(-3), parts.slice(-2)].filter(({ length }) => length > 1);
  return (
    endings.map((ending) => toTimeZone(ending.join('/'))).find(Boolean) ??
    windowsZones.get(written.trim().toLowerCase().replace(/ \d$/, '')) ??
    null
  );
}

/** "(UTC+01:00) Amsterdam, Berlin, Bern": a city in it, if that has the stated offset in winter. */
function cityIn(label: string): string | null {
  const [, stated, cities = label] = /^\(((?:utc|gmt)[^)]*)\)(.*)/.exec(label) ?? [];
  const winter = (name: string) =>
    Math.min(...[0, 6].map((month) => offsetIn(name, Date.UTC(2024, month))));
  const found = cities
    .split(/[,/:]/, 8)
    .map((city) => city.trim().replaceAll(' ', '_'))
    .flatMap((city) => regions.flatMap((region) => toTimeZone(`${region}/${city}`) ?? []))
    .filter((name) => !stated || winter(name) === (parseOffset(stated) ?? 0));
  const main = [...windowsZones.values()];
  return found.find((name) => main.includes(name)) ?? found[0] ?? null;
}

/** The zone that a label such as "PST" or "(UTC-05:00) Eastern Time (US & Canada)" points to. */
export function informalName(written: string): string | null {
  const label = written.trim().slice(0, 200).toLowerCase();
  const everyday = everydayNames.find(([pattern]) => pattern.test(label))?.[1];
  // Intl takes any three letters that some system once used, and picks one meaning.
  return everyday ?? (label.length > 3 ? (toTimeZone(label) ?? cityIn(label)) : null);
}

const remembered = new LRUCache<string, { name: string | null; isOfficial: boolean }>({
  max: 1000,
  memoMethod(written) {
    const official = officialName(written);
    return { name: official ?? informalName(written), isOfficial: official !== null };
  },
});

/** The IANA name for a name of either kind. */
export function lookUpZone(written: string, reading: Reading): string | null {
  const { name, isOfficial } = remembered.memo(written.slice(0, 200));
  if (!isOfficial) reading.countOddZone(written);
  return name;
}

/** The zone for any of these kinds of name, or for a bare offset. */
export function zoneCalled(
  written: string,
  preferred: string | undefined,
  reading: Reading,
): Zone | null {
  const offset = parseOffset(written);
  if (offset !== null) return fixedZone(offset, preferred);
  const name = lookUpZone(written, reading);
  return name ? namedZone(name) : null;
}
