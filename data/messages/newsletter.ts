import { catalogue } from '@/lib/i18n/catalogue';

export const newsletter = catalogue({
  en: {
    title: 'The week ahead',
    lead: 'New and upcoming events, in one email a week.',
    subscribe: 'Subscribe',
    done: 'Thank you. We have noted your address.',
  },
  de: {
    title: 'Die Woche im Blick',
    lead: 'Neue und kommende Events, einmal pro Woche per E-Mail.',
    subscribe: 'Abonnieren',
    done: 'Danke. Wir haben deine Adresse notiert.',
  },
});
