import { structuredDataOf } from '@/lib/features/calendar/structured-data';
import { toCard } from '@/lib/features/events/cards';
import { noSeats } from '@/lib/features/events/seat-counter';
import { watchingClock } from '@/lib/platform/time/next-change';
import { eventDocument } from '@/test/support/event-document';
import { registrationFormOf, seatsOf } from './availability';

const eventWith = (fields) => ({ ...eventDocument(fields), seats: noSeats });

const event = eventWith({
  start: '2031-06-20T10:00',
  timeZone: 'UTC',
  currency: 'EUR',
  paymentMethods: ['door', 'transfer'],
  refundUntilHours: 24,
  ticketTypes: [
    { name: 'Early', price: 4000, saleOpens: '2031-01-01T00:00', saleCloses: '2031-03-01T00:00' },
    { name: 'Late', price: 6050, saleOpens: '2031-04-01T00:00', saleCloses: '2031-06-20T00:00' },
  ],
});

const at = (day: string) => jest.useFakeTimers({ now: new Date(`${day}T00:00Z`) });
afterEach(() => jest.useRealTimers());

test.each([
  ['2030-12-01', [false, false], 'registration_not_open', '€40 – €60.50', '2031-01-01'],
  ['2031-01-01', [true, false], undefined, '€40 – €60.50', '2031-03-01'],
  ['2031-03-01', [false, false], 'registration_not_open', '€60.50', '2031-04-01'],
  ['2031-04-01', [false, true], undefined, '€60.50', '2031-06-17'],
  ['2031-06-20', [false, false], 'registration_closed', '€40 – €60.50', '2031-06-20'],
])(
  'on %s a page shows the sale as it is, and knows when that changes',
  async (day, onSale, closed, price, next) => {
    at(day);
    const period = { readAt: Date.now(), until: Infinity };
    const seats = await watchingClock(period, async () => seatsOf(event, 'en'));
    expect(seats.ticketTypes.map(({ offer }) => offer.onSale)).toEqual(onSale);
    expect(seats.closed?.code).toBe(closed);
    expect(toCard(event, 'en').price).toBe(price);
    expect(new Date(period.until).toISOString()).toContain(next);
  },
);

test('close to the start, neither a transfer nor a refund is promised', () => {
  at('2031-06-01');
  expect(seatsOf(event, 'en').terms).toMatchObject({
    methods: ['transfer', 'door'],
    refundPolicy: expect.stringContaining('19 Jun 2031, 10:00'),
  });
  at('2031-06-20');
  expect(seatsOf(event, 'en').terms).toMatchObject({
    methods: ['door'],
    refundPolicy: expect.stringContaining('no refund'),
  });
});

test('search engines are offered each type whose sale has not ended', () => {
  at('2031-03-02');
  expect(JSON.parse(structuredDataOf(event, null, ['late'])).offers).toMatchObject([
    {
      name: 'Late',
      price: '60.50',
      priceCurrency: 'EUR',
      availability: 'https://schema.org/SoldOut',
      validFrom: '2031-04-01T00:00:00+00:00',
    },
  ]);
});

test('a free event says nothing about money', () => {
  const free = eventWith({ ticketTypes: [{ name: 'Online' }] });
  const shown = [registrationFormOf(free, 'en').seats, JSON.parse(structuredDataOf(free, null))];
  expect(JSON.stringify(shown)).not.toMatch(/offer|terms|price/i);
  expect(toCard(free, 'en').price).toBeNull();
});
