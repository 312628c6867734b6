import { catalogue } from '@/lib/platform/i18n/catalogue';

export const newsletterMail = catalogue({
  en: {
    confirmSubject: 'Confirm your subscription',
    confirmText:
      'Please confirm that you want one email a week about upcoming events. If you did not ask for it, ignore this mail, and we will forget your address within a week.',
    confirmAction: 'Confirm subscription',
    digestSubject: 'Coming up',
    digestText: 'These are the next events.',
    digestAction: 'See all events',
    unsubscribe: 'Unsubscribe',
  },
  de: {
    confirmSubject: 'Bestätige dein Abonnement',
    confirmText:
      'Bitte bestätige, dass du einmal pro Woche eine E-Mail über kommende Events erhalten möchtest. Wenn du das nicht angefordert hast, ignoriere diese E-Mail; wir löschen deine Adresse dann innerhalb einer Woche.',
    confirmAction: 'Abonnement bestätigen',
    digestSubject: 'Demnächst',
    digestText: 'Das sind die nächsten Events.',
    digestAction: 'Alle Events ansehen',
    unsubscribe: 'Abbestellen',
  },
});
