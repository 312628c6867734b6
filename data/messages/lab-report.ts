import { catalogue } from '@/lib/i18n/catalogue';

export const labReport = catalogue({
  en: {
    title: 'Build report',
  },
  de: {
    title: 'Build-Bericht',
  },
});
