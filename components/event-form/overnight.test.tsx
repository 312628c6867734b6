import { toPayload, toValues } from './values';

const endOf = (typed) =>
  toPayload({ ...toValues(), startDate: '2031-12-31', startTime: '21:00', ...typed }).end;

test.each([
  [{ endTime: '02:00' }, '2032-01-01T02:00'],
  [{ endTime: '00:00' }, '2032-01-01T00:00'],
  [{ endTime: '23:00' }, '2031-12-31T23:00'],
  [{ endTime: '20:00' }, '2031-12-31T20:00'],
  [{ endTime: '02:00', endDate: '2032-01-03' }, '2032-01-03T02:00'],
  [{ endTime: '02:00', allDay: true }, null],
])('from 21:00, %j ends at %s', (typed, end) => {
  expect(endOf(typed)).toBe(end);
});

test('a party that is moved to another day takes its end along', () => {
  const values = toValues({ start: '2031-12-31T21:00', end: '2032-01-01T02:00', topics: [] });
  expect(toPayload({ ...values, startDate: '2032-02-28' }).end).toBe('2032-02-29T02:00');
});
