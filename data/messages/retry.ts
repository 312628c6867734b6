import { catalogue } from '@/lib/i18n/catalogue';

export const retry = catalogue({
  en: {
    title: 'That did not go through',
  },
  de: {
    title: 'Das hat nicht geklappt',
  },
});
