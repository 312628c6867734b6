import { catalogue } from '@/lib/platform/i18n/catalogue';

export const retry = catalogue({
  en: {
    title: 'That did not go through',
    typed: 'What you typed',
    resend: 'Send it again',
  },
  de: {
    title: 'Das hat nicht geklappt',
    typed: 'Deine Eingaben',
    resend: 'Noch einmal senden',
  },
});
