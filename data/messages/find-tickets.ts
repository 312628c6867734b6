import { catalogue } from '@/lib/i18n/catalogue';

export const findTickets = catalogue({
  en: {
    title: 'Find my tickets',
    lead: 'Give the address that you registered with, and we will email you the links.',
    send: 'Email me my tickets',
  },
  de: {
    title: 'Meine Tickets finden',
    lead: 'Gib die Adresse an, mit der du dich angemeldet hast, und wir schicken dir die Links.',
    send: 'Tickets zuschicken',
  },
});
