import { catalogue } from '@/lib/platform/i18n/catalogue';

export const labErrors = catalogue({
  en: {
    lab_off: 'The rendering lab is switched off.',
    not_a_page_path: 'Give the path of a page, such as /events, without a query.',
    not_regenerated: '{path} was not regenerated: there is no such page, or it failed to render.',
  },
  de: {
    lab_off: 'Das Rendering-Labor ist ausgeschaltet.',
    not_a_page_path: 'Gib den Pfad einer Seite an, etwa /events, ohne Query.',
    not_regenerated: '{path} wurde nicht erneuert: Die Seite fehlt oder ließ sich nicht rendern.',
  },
});
