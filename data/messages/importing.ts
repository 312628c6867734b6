import { catalogue } from '@/lib/i18n/catalogue';

export const importing = catalogue({
  en: {
    title: 'Import events',
  },
  de: {
    title: 'Events importieren',
  },
});
