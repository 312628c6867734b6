import { scheduleOf } from '@/lib/features/events/schedule';
import type { Announced, EventDocument } from '@/lib/features/events/schema';
import { whenInOneLine } from '@/lib/features/events/when';
import type { Registration } from '@/lib/features/registrations/schema';
import { translator } from '@/lib/platform/i18n/messages';

type Compared = 'time' | 'location' | 'privateLocation' | 'onlineUrl';

/** Making an address private, or public again, moves nothing. */
export function hasNewPlace(before: Announced, after: Announced): boolean {
  const addressOf = ({ location, privateLocation }: Announced) => privateLocation ?? location;
  if (addressOf(before) !== addressOf(after)) return true;
  // The same street and number may be in another town.
  const hasBoth = ({ location, privateLocation }: Announced) =>
    Boolean(location && privateLocation);
  return hasBoth(before) && hasBoth(after) && before.location !== after.location;
}

/** For each attendee, the paragraphs that say what is new and what it replaces, or why it is off. */
export function describeChanges(event: EventDocument) {
  const times = { ...event, ...event.announced, registrationOpens: null, registrationCloses: null };
  const known = { ...times, ...scheduleOf(times) };
  const hasMoved = hasNewPlace(known, event);

  return ({ locale, status }: Registration): string[] => {
    const t = translator(locale, 'changeMail');
    if (event.status === 'cancelled')
      return event.cancelReason ? [t('reason', { reason: event.cancelReason })] : [];

    const compare = (key: Compared, ...values: (string | null)[]) => {
      const [before = '', now = ''] = values.map((value) => value ?? t('none'));
      return before === now ? [] : [t(key, { before, now })];
    };
    const online = compare('onlineUrl', known.onlineUrl, event.onlineUrl);
    const withoutLinks = online.map(() => t(event.onlineUrl ? 'onlineUrlHidden' : 'notOnline'));
    const address = hasMoved
      ? compare('privateLocation', known.privateLocation, event.privateLocation)
      : [];
    const withoutAddress = address.map(() => t('privateLocationHidden'));
    // The former place may be the very address that has just been made private.
    const hidesPlace = status !== 'confirmed' && !known.privateLocation && event.privateLocation;
    return [
      ...(known.status === 'cancelled' ? [t('reinstated')] : []),
      ...compare('time', whenInOneLine(known, locale), whenInOneLine(event, locale)),
      ...(hasMoved && !hidesPlace ? compare('location', known.location, event.location) : []),
      ...(status === 'confirmed' ? [...address, ...online] : [...withoutAddress, ...withoutLinks]),
    ];
  };
}
