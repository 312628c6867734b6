import { catalogue } from '@/lib/platform/i18n/catalogue';

export const home = catalogue({
  en: {
    title: 'Events worth turning out for',
    headline: 'Events worth',
    headlineEnd: 'turning out for',
    lead: 'Find something good nearby or online, and save your seat in seconds. No account needed.',
    searchLabel: 'Search events',
    searchHint: 'Topic, place or title',
    search: 'Search',
    featured: 'Featured',
    upcoming: 'Coming up',
    allEvents: 'All events',
    topics: 'Explore by topic',
  },
  de: {
    title: 'Events, für die man gern hingeht',
    headline: 'Events, die sich',
    headlineEnd: 'wirklich lohnen',
    lead: 'Finde etwas Gutes in der Nähe oder online und sichere dir in Sekunden deinen Platz. Ganz ohne Konto.',
    searchLabel: 'Events durchsuchen',
    searchHint: 'Thema, Ort, Titel',
    search: 'Suchen',
    featured: 'Empfohlen',
    upcoming: 'Demnächst',
    allEvents: 'Alle Events',
    topics: 'Nach Thema stöbern',
  },
});
