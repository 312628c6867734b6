import { catalogue } from '@/lib/platform/i18n/catalogue';

export const guides = catalogue({
  en: {
    title: 'Guides',
    lead: 'Short answers for visitors, organisers and developers.',
    all: 'All guides',
  },
  de: {
    title: 'Anleitungen',
    lead: 'Kurze Antworten für Gäste, Veranstaltende und Entwickler:innen.',
    all: 'Alle Anleitungen',
  },
});
