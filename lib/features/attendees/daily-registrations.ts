import type { EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { registrations } from '@/lib/features/registrations/schema';
import { addDays, dateAt, daysBetween, startOfDay } from '@/lib/platform/time/clock-time';
import { formatDateRange } from '@/lib/platform/time/format';

const FEWEST_BARS = 14;
const MOST_BARS = 30;

/** Registrations over time, in the event's zone. A bar is one day, or several over a long span. */
export async function dailyRegistrations(
  { _id: eventId, timeZone, endsAt }: EventDocument,
  locale: Locale,
) {
  const first = await registrations.findOne({ eventId }, { sort: { createdAt: 1 } });
  if (!first) return [];
  const lastAt = Math.max(Math.min(Date.now(), endsAt.getTime()), first.createdAt.getTime());
  const lastDate = dateAt(new Date(lastAt), timeZone);
  const days = Math.max(daysBetween(dateAt(first.createdAt, timeZone), lastDate) + 1, FEWEST_BARS);
  const daysInBar = Math.ceil(days / MOST_BARS);
  const bars = Math.ceil(days / daysInBar);

  return Promise.all(
    Array.from({ length: bars }, async (_, n) => {
      const to = addDays(lastDate, (n + 1 - bars) * daysInBar);
      const from = addDays(to, 1 - daysInBar);
      const createdAt = {
        $gte: startOfDay(from, timeZone),
        $lt: startOfDay(addDays(to, 1), timeZone),
      };
      return {
        label: formatDateRange(from, to, locale, 'short'),
        count: await registrations.countDocuments({ eventId, createdAt }),
      };
    }),
  );
}
export type DailyRegistrations = Awaited<ReturnType<typeof dailyRegistrations>>;
