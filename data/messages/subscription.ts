import { catalogue } from '@/lib/platform/i18n/catalogue';

export const subscription = catalogue({
  en: {
    unconfirmedTitle: 'Confirm your subscription',
    unconfirmedText: 'One email a week about upcoming events. You can stop it at any time.',
    unconfirmedAction: 'Yes, subscribe',
    confirmedTitle: 'You are subscribed',
    confirmedText: 'If you unsubscribe, we delete your address.',
    confirmedAction: 'Unsubscribe',
    goneTitle: 'You are not subscribed',
    goneText:
      'This subscription has ended or was never confirmed. You can start a new one on the home page.',
  },
  de: {
    unconfirmedTitle: 'Bestätige dein Abonnement',
    unconfirmedText:
      'Einmal pro Woche eine E-Mail über kommende Events. Du kannst sie jederzeit abbestellen.',
    unconfirmedAction: 'Ja, abonnieren',
    confirmedTitle: 'Du hast den Newsletter abonniert',
    confirmedText: 'Wenn du ihn abbestellst, löschen wir deine Adresse.',
    confirmedAction: 'Abbestellen',
    goneTitle: 'Du hast den Newsletter nicht abonniert',
    goneText:
      'Dieses Abonnement ist beendet oder wurde nie bestätigt. Auf der Startseite kannst du ein neues beginnen.',
  },
});
