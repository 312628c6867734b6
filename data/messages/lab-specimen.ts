import { catalogue } from '@/lib/i18n/catalogue';

export const labSpecimen = catalogue({
  en: {
    renderedAt: 'Rendered',
  },
  de: {
    renderedAt: 'Gerendert',
  },
});
