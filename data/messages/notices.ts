import { catalogue } from '@/lib/i18n/catalogue';

export const notices = catalogue({
  en: {
    'already-registered.title': 'You are already registered',
    'already-registered.text':
      'This address is already registered for this event, so nothing has changed.',
    'subscribed.title': 'Thank you',
    'subscribed.text': 'We have noted your address for the newsletter.',
    'message-sent.title': 'Message sent',
    'message-sent.text': 'Thank you for writing.',
  },
  de: {
    'already-registered.title': 'Du bist bereits angemeldet',
    'already-registered.text':
      'Diese Adresse ist für dieses Event bereits angemeldet, daher hat sich nichts geändert.',
    'subscribed.title': 'Danke',
    'subscribed.text': 'Wir haben deine Adresse für den Newsletter notiert.',
    'message-sent.title': 'Nachricht gesendet',
    'message-sent.text': 'Danke für deine Nachricht.',
  },
});
