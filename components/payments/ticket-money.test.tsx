/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { catalogues } from '@/lib/platform/i18n/messages';
import { renderPage } from '@/test/support/render';
import { MoneyDue } from './ticket-money';

test.each([
  ['there is room', { available: 1 }, false, true],
  ['there is a waitlist', { available: 0 }, true, true],
  ['the event is full', { available: 0 }, false, false],
  ['registration has closed', { available: 1, closed: { message: 'Closed' } }, true, false],
])('whether an expired ticket offers to register again when %s', (_, seats, waitlist, offers) => {
  renderPage(
    <>
      <p>{catalogues.en.ticket.expiredText}</p>
      <MoneyDue
        attendee={{ status: 'expired' }}
        event={{ slug: 'concert', status: 'published' }}
        form={{ seats, waitlist }}
        payment={{ method: 'card' }}
      />
    </>,
  );
  expect(screen.queryAllByText(/register again/i)).toHaveLength(offers ? 1 : 0);
});
