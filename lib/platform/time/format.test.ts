import { formatDate, formatDays, formatInstant } from './format';

test('French writes the first of a month as an ordinal, and no other 1', () => {
  expect(formatDays('2027-03-01', '2027-03-01', 'fr')).toBe('lundi 1er mars 2027');
  expect(formatDays('2027-03-01', '2027-03-11', 'fr')).toMatch(/^1er\s?–\s?11 mars 2027$/);
  expect(formatInstant(new Date('2027-03-21T00:01Z'), 'Europe/Paris', 'fr')).not.toContain('1er');
  expect(formatDate('2027-03-01', 'es', 'long')).toBe('1 de marzo de 2027');
});
