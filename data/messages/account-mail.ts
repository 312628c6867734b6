import { catalogue } from '@/lib/platform/i18n/catalogue';

export const accountMail = catalogue({
  en: {
    'verify.subject': 'Verify your address for {site}',
    'verify.text':
      'Please confirm that you created an account with this address. The link works for three days. If it was not you, ignore this mail.',
    'verify.action': 'Verify my address',
    'reset.subject': 'Reset your password for {site}',
    'reset.text':
      'The link works once, within an hour. If you did not ask for it, ignore this mail: your password stays as it is.',
    'reset.action': 'Choose a new password',
    'organiser.subject': 'You are invited to {site}',
    'organiser.text': '{name} invites you to publish events. The link works once, within a week.',
    'organiser.action': 'Accept the invitation',
    'coOrganiser.subject': 'Help organise {event}',
    'coOrganiser.text':
      '{name} invites you to be a co-organiser. The link works once, within a week.',
    'coOrganiser.action': 'Accept the invitation',
    'door.subject': 'Help at the door of {event}',
    'door.text': '{name} invites you to check people in. The link works once, within a week.',
    'door.action': 'Accept the invitation',
  },
  de: {
    'verify.subject': 'Bestätige deine Adresse für {site}',
    'verify.text':
      'Bitte bestätige, dass du mit dieser Adresse ein Konto erstellt hast. Der Link gilt drei Tage. Wenn du das nicht warst, ignoriere diese E-Mail.',
    'verify.action': 'Adresse bestätigen',
    'reset.subject': 'Setze dein Passwort für {site} zurück',
    'reset.text':
      'Der Link gilt einmal und für eine Stunde. Wenn du ihn nicht angefordert hast, ignoriere diese E-Mail: Dein Passwort bleibt, wie es ist.',
    'reset.action': 'Neues Passwort wählen',
    'organiser.subject': 'Du bist zu {site} eingeladen',
    'organiser.text':
      '{name} lädt dich ein, Events zu veröffentlichen. Der Link gilt einmal und für eine Woche.',
    'organiser.action': 'Einladung annehmen',
    'coOrganiser.subject': 'Hilf mit bei {event}',
    'coOrganiser.text':
      '{name} lädt dich ein, mitzuveranstalten. Der Link gilt einmal und für eine Woche.',
    'coOrganiser.action': 'Einladung annehmen',
    'door.subject': 'Hilf am Einlass von {event}',
    'door.text':
      '{name} lädt dich ein, den Einlass zu übernehmen. Der Link gilt einmal und für eine Woche.',
    'door.action': 'Einladung annehmen',
  },
});
