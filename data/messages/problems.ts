import { catalogue } from '@/lib/platform/i18n/catalogue';

export const problems = catalogue({
  en: {
    title404: 'This page does not exist',
    text404: 'The link may be mistyped, or what it led to has been removed.',
    title500: 'Something went wrong on our side',
    text500: 'It is not your fault. Please try again in a moment.',
    home: 'Go to the home page',
  },
  de: {
    title404: 'Diese Seite gibt es nicht',
    text404: 'Vielleicht hat der Link einen Tippfehler, oder sein Ziel wurde entfernt.',
    title500: 'Bei uns ist etwas schiefgegangen',
    text500: 'Das liegt nicht an dir. Bitte versuche es gleich noch einmal.',
    home: 'Zur Startseite',
  },
});
