import { catalogue } from '@/lib/platform/i18n/catalogue';

export const notices = catalogue({
  en: {
    'already-registered.title': 'You are already registered',
    'message-sent.title': 'Message sent',
    'message-sent.text': 'Thank you for writing.',
    'already-registered.text':
      'This address is already registered for this event. We have emailed it the link to its ticket again.',
    'subscribed.title': 'Check your inbox',
    'subscribed.text': 'Please open the link in our email to confirm your subscription.',
    'subscription-confirmed.title': 'You are subscribed',
    'subscription-confirmed.text': 'The newsletter comes on Mondays, when there are events ahead.',
    'unsubscribed.title': 'You are unsubscribed',
    'unsubscribed.text': 'We have deleted your address.',
    'tickets-sent.title': 'Check your inbox',
    'tickets-sent.text': 'If there are tickets for this address, their links are on the way.',
    'erased.title': 'Your details are erased',
    'erased.text': 'Your registration is gone, with your name, address and answers.',
    'comment-held.title': 'Thank you',
    'comment-held.text': 'Your comment appears once the organiser has approved it.',
    'verified.title': 'Your address is verified',
    'verified.text': 'Thank you.',
    'reset-sent.title': 'Check your inbox',
    'reset-sent.text':
      'If there is an account with this address, a link is on its way. It works for an hour.',
    'account-deleted.title': 'Your account is deleted',
    'account-deleted.text': 'Your events and their attendee lists are gone with it.',
  },
  de: {
    'already-registered.title': 'Du bist bereits angemeldet',
    'message-sent.title': 'Nachricht gesendet',
    'message-sent.text': 'Danke für deine Nachricht.',
    'already-registered.text':
      'Diese Adresse ist für dieses Event bereits angemeldet. Wir haben ihr den Link zum Ticket noch einmal geschickt.',
    'subscribed.title': 'Sieh in dein Postfach',
    'subscribed.text': 'Bitte öffne den Link in unserer E-Mail, um dein Abonnement zu bestätigen.',
    'subscription-confirmed.title': 'Du hast den Newsletter abonniert',
    'subscription-confirmed.text': 'Der Newsletter kommt montags, wenn Events anstehen.',
    'unsubscribed.title': 'Du hast den Newsletter abbestellt',
    'unsubscribed.text': 'Wir haben deine Adresse gelöscht.',
    'tickets-sent.title': 'Sieh in dein Postfach',
    'tickets-sent.text': 'Wenn es zu dieser Adresse Tickets gibt, sind die Links unterwegs.',
    'erased.title': 'Deine Angaben sind gelöscht',
    'erased.text': 'Deine Anmeldung ist samt Name, Adresse und Antworten entfernt.',
    'comment-held.title': 'Danke',
    'comment-held.text':
      'Dein Kommentar erscheint, sobald die Veranstaltenden ihn freigegeben haben.',
    'verified.title': 'Deine Adresse ist bestätigt',
    'verified.text': 'Danke.',
    'reset-sent.title': 'Sieh in dein Postfach',
    'reset-sent.text':
      'Wenn es zu dieser Adresse ein Konto gibt, ist ein Link unterwegs. Er gilt eine Stunde.',
    'account-deleted.title': 'Dein Konto ist gelöscht',
    'account-deleted.text': 'Deine Events und ihre Teilnahmelisten sind mit ihm entfernt.',
  },
});
