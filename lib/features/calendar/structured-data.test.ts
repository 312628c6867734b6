import { eventDocument } from '@/test/support/event-document';
import { structuredDataOf } from './structured-data';

const dataOf = (fields) => JSON.parse(structuredDataOf(eventDocument(fields), null));
const onlineUrl = 'https://example.org/secret';

test('each time carries the offset that its zone has then, and a whole day has none', () => {
  expect(dataOf({ start: '2027-03-27T20:00', end: '2027-03-28T04:00' })).toMatchObject({
    startDate: '2027-03-27T20:00:00+01:00',
    endDate: '2027-03-28T04:00:00+02:00',
  });
  expect(dataOf({ start: '2027-03-27' })).toMatchObject({
    startDate: '2027-03-27',
    endDate: '2027-03-27',
  });
});

test.each([
  [{ location: 'Hall' }, 'Offline'],
  [{ onlineUrl }, 'Online'],
  [{ location: 'Online' }, 'Online'],
  [{ location: 'Hall', onlineUrl }, 'Mixed'],
])('%j is attended %s', (fields, mode) => {
  const data = dataOf(fields);
  expect(data.eventAttendanceMode).toBe(`https://schema.org/${mode}EventAttendanceMode`);
  expect(JSON.stringify(data)).not.toContain(onlineUrl);
});

test('a cancelled event says so', () => {
  expect(dataOf({}).eventStatus).toBe('https://schema.org/EventScheduled');
  expect(dataOf({ status: 'cancelled' }).eventStatus).toBe('https://schema.org/EventCancelled');
});

test('no title can close the script element', () => {
  const title = '</script><!--';
  const json = structuredDataOf(eventDocument({ title }), null);
  expect(json).not.toContain('<');
  expect(JSON.parse(json).name).toBe(title);
});
