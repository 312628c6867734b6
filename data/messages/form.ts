import { catalogue } from '@/lib/platform/i18n/catalogue';

export const form = catalogue({
  en: {
    name: 'Name',
    email: 'Email address',
    optional: '(optional)',
    choose: 'Choose…',
    honeypot: 'Leave this field empty',
    offline: 'The site could not be reached. What you typed is still here; please try again.',
    needsJavaScript: 'Organising events needs JavaScript. Please switch it on.',
  },
  de: {
    name: 'Name',
    email: 'E-Mail-Adresse',
    optional: '(optional)',
    choose: 'Bitte wählen …',
    honeypot: 'Dieses Feld bitte leer lassen',
    offline:
      'Die Seite war nicht erreichbar. Deine Eingaben sind noch da; bitte versuche es noch einmal.',
    needsJavaScript: 'Zum Veranstalten brauchst du JavaScript. Bitte schalte es ein.',
  },
});
