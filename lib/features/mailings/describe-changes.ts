import { scheduleOf } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import { describeWhen } from '@/lib/features/events/when';
import type { Registration } from '@/lib/features/registrations/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';

type Compared = 'time' | 'location' | 'privateLocation' | 'onlineUrl';

function timeOf(event: EventDocument, locale: Locale): string {
  const { dates, times } = describeWhen(event, locale);
  return `${dates}, ${times}`;
}

/** For each attendee, the paragraphs that say what is new and what it replaces, or why it is off. */
export function describeChanges(event: EventDocument) {
  const times = { ...event, ...event.announced, registrationOpens: null, registrationCloses: null };
  const known = { ...times, ...scheduleOf(times) };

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
    const address = compare('privateLocation', known.privateLocation, event.privateLocation);
    const withoutAddress = address.map(() => t('privateLocationHidden'));
    // The former place may be the very address that has just been made private.
    const hidesPlace = status !== 'confirmed' && !known.privateLocation && event.privateLocation;
    return [
      ...(known.status === 'cancelled' ? [t('reinstated')] : []),
      ...compare('time', timeOf(known, locale), timeOf(event, locale)),
      ...(hidesPlace ? [] : compare('location', known.location, event.location)),
      ...(status === 'confirmed' ? [...address, ...online] : [...withoutAddress, ...withoutLinks]),
    ];
  };
}
