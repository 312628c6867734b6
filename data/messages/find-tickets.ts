import { catalogue } from '@/lib/platform/i18n/catalogue';

export const findTickets = catalogue({
  en: {
    title: 'Find my tickets',
    lead: 'Lost the link to a ticket? Give the address that you registered with.',
    send: 'Ask for my tickets',
  },
  de: {
    title: 'Meine Tickets finden',
    lead: 'Link zum Ticket verloren? Gib die Adresse an, mit der du dich angemeldet hast.',
    send: 'Tickets anfordern',
  },
});
