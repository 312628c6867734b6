/** The rendering lab's own events. None of them takes place, and none is in the database. */
export const labEvents = [
  {
    cover: 'choir',
    en: { title: 'Open choir in the park', when: 'Mondays, 18:30', place: 'The bandstand' },
    de: { title: 'Offener Chor im Park', when: 'Montags, 18:30', place: 'Am Musikpavillon' },
  },
  {
    cover: 'chess',
    en: { title: 'Chess for beginners', when: 'Tuesdays, 17:00', place: 'The library' },
    de: { title: 'Schach für Neulinge', when: 'Dienstags, 17:00', place: 'In der Bücherei' },
  },
  {
    cover: 'pottery',
    en: { title: 'Pottery evening', when: 'Wednesdays, 19:00', place: 'The old bakery' },
    de: { title: 'Töpferabend', when: 'Mittwochs, 19:00', place: 'In der alten Bäckerei' },
  },
  {
    cover: 'cinema',
    en: { title: 'Courtyard cinema', when: 'Thursdays, 21:00', place: 'Behind the town hall' },
    de: { title: 'Kino im Hof', when: 'Donnerstags, 21:00', place: 'Hinter dem Rathaus' },
  },
  {
    cover: 'swim',
    en: { title: 'Sunrise swim', when: 'Fridays, 06:30', place: 'The north jetty' },
    de: { title: 'Frühschwimmen', when: 'Freitags, 06:30', place: 'Am Nordsteg' },
  },
];

/** Shown only in draft mode. */
export const labDraft = {
  cover: 'draft',
  en: { title: 'Lantern walk', when: 'Not announced yet', place: 'The river path' },
  de: { title: 'Laternenumzug', when: 'Noch nicht angekündigt', place: 'Am Uferweg' },
};
