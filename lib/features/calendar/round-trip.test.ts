import fc from 'fast-check';
import ical from 'node-ical';
import { inputOf } from '@/lib/features/events/schema';
import { addDays, clockTimeAt, instantsAt, MINUTE } from '@/lib/platform/time/clock-time';
import { eventDocument } from '@/test/support/event-document';
import { read } from '@/test/support/import-files';
import { calendarEntry, calendarText } from './ics';

const awkward = fc.constantFrom(
  ',',
  ';',
  ':',
  '\\',
  '\\n',
  '"',
  '\n',
  ' ',
  '&amp;',
  '<b>x</b>',
  '🎉',
  'é',
  'e\u0301',
  '\nEND:VEVENT\n',
);
const text = (maxLength) =>
  fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 2 })), maxLength });
const zone = fc.constantFrom(
  'Europe/Berlin',
  'America/New_York',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Pacific/Kiritimati',
  'UTC',
);

// Half of the starts fall into the night in which Berlin's clocks go back.
const instant = fc.oneof(
  fc.integer({ min: Date.UTC(1990, 0) / MINUTE, max: Date.UTC(2060, 0) / MINUTE }),
  fc.integer({ min: Date.UTC(2027, 9, 30, 23) / MINUTE, max: Date.UTC(2027, 9, 31, 2) / MINUTE }),
);

const times = fc
  .tuple(instant, fc.option(fc.integer({ min: 120, max: 9000 })), zone, fc.boolean())
  .map(([minute, length, timeZone, allDay]) => {
    const clock = (minutes) => clockTimeAt(new Date(minutes * MINUTE), timeZone);
    const [start, end] = [clock(minute), length && clock(minute + length)];
    if (allDay)
      return {
        timeZone,
        start: start.slice(0, 10),
        end: length && addDays(start.slice(0, 10), length % 40),
      };
    const isTwice = [start, end ?? start].some((time) => instantsAt(time, timeZone).length > 1);
    return {
      timeZone,
      start,
      end,
      repeatedHour: isTwice ? (minute % 2 ? 'first' : 'second') : null,
    };
  });

const details = fc.record({
  title: text(10).map((rest) => `T${rest}`),
  summary: text(15),
  description: text(200),
  location: text(15),
  url: fc.option(fc.webUrl({ withQueryParameters: true })),
  topics: fc.subarray(['Art, old', 'C++', 'a;b', 'Küche', 'back\\slash']),
  status: fc.constantFrom('published', 'cancelled'),
});

const event = fc.tuple(times, details).map(([when, what]) => eventDocument({ ...when, ...what }));
const exported = (original) => calendarText([calendarEntry(original)]);
const runs = { seed: 7, numRuns: 300 };

test('an exported event is imported unchanged', () =>
  fc.assert(
    fc.asyncProperty(event, async (original) => {
      const { events, problems } = await read(exported(original));
      expect(problems).toEqual([]);
      expect(events.map(inputOf)).toEqual([inputOf(original)]);
    }),
    runs,
  ));

test('another parser reads the same instants and days, from lines of at most 75 bytes', () =>
  fc.assert(
    fc.property(event, (original) => {
      const file = exported(original);
      expect(
        file.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]/.test(line)),
      ).toEqual([]);

      const [entry, ...others] = Object.values(ical.sync.parseICS(file)).filter(
        ({ type }) => type === 'VEVENT',
      );
      expect(others).toEqual([]);
      // It gives a date as midnight in this machine's zone.
      const found = [entry.start, entry.end].map((date) =>
        original.allDay ? date.toLocaleDateString('sv') : date.getTime(),
      );
      expect(found).toEqual(
        original.allDay
          ? [original.startDate, addDays(original.endDate, 1)]
          : [+original.startsAt, +original.endsAt],
      );
    }),
    runs,
  ));
