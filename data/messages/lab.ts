import { catalogue } from '@/lib/i18n/catalogue';

export const lab = catalogue({
  en: {
    title: 'Rendering lab',
  },
  de: {
    title: 'Rendering-Labor',
  },
});
