import { catalogue } from '@/lib/platform/i18n/catalogue';

export const feeds = catalogue({
  en: {
    addToCalendar: 'Add to calendar',
    subscribe: 'Subscribe',
    google: 'Google Calendar',
    outlook: 'Outlook',
    apple: 'Apple Calendar',
    ics: 'Other calendar (.ics)',
    upcoming: 'Upcoming events',
    seeAll: 'See all',
  },
  de: {
    addToCalendar: 'Zum Kalender hinzufügen',
    subscribe: 'Abonnieren',
    google: 'Google Kalender',
    outlook: 'Outlook',
    apple: 'Apple Kalender',
    ics: 'Anderer Kalender (.ics)',
    upcoming: 'Kommende Events',
    seeAll: 'Alle ansehen',
  },
});
