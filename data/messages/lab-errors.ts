import { catalogue } from '@/lib/i18n/catalogue';

export const labErrors = catalogue({
  en: {
    lab_off: 'The rendering lab is switched off.',
  },
  de: {
    lab_off: 'Das Rendering-Labor ist ausgeschaltet.',
  },
});
