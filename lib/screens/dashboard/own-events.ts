import { z } from 'zod';
import type { Account } from '@/lib/features/accounts/schema';
import { toCard } from '@/lib/features/events/cards';
import { canEditEvent } from '@/lib/features/events/permissions';
import { pageFrom, pageOfPast } from '@/lib/features/events/queries';
import { paging } from '@/lib/platform/http/fields';
import { parse } from '@/lib/platform/http/parse';
import type { Locale } from '@/lib/platform/i18n/locales';
import { seatsOf } from '@/lib/features/registrations/availability';

const ownEventsQuery = paging.extend({ show: z.enum(['upcoming', 'past']).default('upcoming') });

export async function loadOwnEvents(account: Account, query: unknown, locale: Locale) {
  const { show, ...page } = parse(ownEventsQuery, query);
  const { items, nextCursor } = await (show === 'past' ? pageOfPast : pageFrom)(
    { memberIds: account._id },
    page,
  );
  const events = items.map((event) => {
    const { taken, capacity, waitlisted } = seatsOf(event, locale);
    return {
      ...toCard(event, locale),
      summary: null,
      onlyDoor: !canEditEvent(account, event),
      taken,
      capacity,
      waitlisted,
    };
  });
  return { show, events, nextCursor };
}
export type OwnEvents = Awaited<ReturnType<typeof loadOwnEvents>>;
