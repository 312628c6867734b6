import { catalogue } from '@/lib/platform/i18n/catalogue';

export const search = catalogue({
  en: {
    title: 'Search',
    description: 'Search events by words, topic and date.',
    words: 'Search for',
    wordsHint: 'Title, place or any word',
    topic: 'Topic',
    anyTopic: 'Any topic',
    from: 'From',
    to: 'Until',
    submit: 'Search',
    emptyTitle: 'No events match',
    emptyText:
      'Try fewer words or other dates. To find a past event, choose an earlier “From” date.',
    clear: 'Clear the search',
  },
  de: {
    title: 'Suche',
    description: 'Durchsuche Events nach Wörtern, Thema und Datum.',
    words: 'Suchen nach',
    wordsHint: 'Titel, Ort oder Stichwort',
    topic: 'Thema',
    anyTopic: 'Alle Themen',
    from: 'Von',
    to: 'Bis',
    submit: 'Suchen',
    emptyTitle: 'Keine passenden Events',
    emptyText:
      'Versuche es mit weniger Wörtern oder anderen Daten. Vergangene Events findest du mit einem früheren „Von“-Datum.',
    clear: 'Suche zurücksetzen',
  },
});
