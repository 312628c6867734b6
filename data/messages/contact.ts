import { catalogue } from '@/lib/platform/i18n/catalogue';

export const contact = catalogue({
  en: {
    title: 'Contact',
    lead: 'Write to the people who run this site. To ask about an event, comment on its page.',
    emailHint: 'So that we can answer.',
    message: 'Message',
    messageHint: 'Up to {max} characters.',
    send: 'Send message',
  },
  de: {
    title: 'Kontakt',
    lead: 'Schreib den Leuten, die diese Seite betreiben. Fragen zu einem Event stellst du am besten als Kommentar dort.',
    emailHint: 'Damit wir antworten können.',
    message: 'Nachricht',
    messageHint: 'Bis zu {max} Zeichen.',
    send: 'Nachricht senden',
  },
});
