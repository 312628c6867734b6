import { catalogue } from '@/lib/i18n/catalogue';

export const importProblems = catalogue({
  en: {
    import_empty: 'The file is empty.',
  },
  de: {
    import_empty: 'Die Datei ist leer.',
  },
});
