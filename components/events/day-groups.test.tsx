import { render, screen } from '@testing-library/react';
import { DayGroups } from './day-groups';

test.each([
  [false, ['2031-03-21', '2031-03-22']],
  [true, ['2031-03-22', '2031-03-21']],
])('days stay in order when zones interleave them (latest first: %s)', (latestFirst, days) => {
  const events = ['2031-03-22', '2031-03-21', '2031-03-22'].map((date, n) => ({
    slug: `event-${n}`,
    startDate: date,
    date,
  }));
  render(<DayGroups events={events} latestFirst={latestFirst} renderCard={({ slug }) => slug} />);
  expect(screen.getAllByRole('heading').map((day) => day.textContent.trim())).toEqual(days);
});
