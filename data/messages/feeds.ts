import { catalogue } from '@/lib/i18n/catalogue';

export const feeds = catalogue({
  en: {
    addToCalendar: 'Add to calendar',
    subscribe: 'Subscribe',
  },
  de: {
    addToCalendar: 'Zum Kalender hinzufügen',
    subscribe: 'Abonnieren',
  },
});
