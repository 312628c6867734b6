import { catalogue } from '@/lib/platform/i18n/catalogue';

export const newsletter = catalogue({
  en: {
    title: 'The week ahead',
    subscribe: 'Subscribe',
    lead: 'Upcoming events, in one email a week.',
    done: 'Nearly there: please open the link in the email that we are sending you.',
  },
  de: {
    title: 'Die Woche im Blick',
    subscribe: 'Abonnieren',
    lead: 'Kommende Events, einmal pro Woche per E-Mail.',
    done: 'Fast geschafft: Bitte öffne den Link in der E-Mail, die wir dir gerade schicken.',
  },
});
