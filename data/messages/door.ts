import { catalogue } from '@/lib/platform/i18n/catalogue';

export const door = catalogue({
  en: {
    counts: '{arrived} of {expected} checked in',
    scan: 'Scan tickets',
    stop: 'Stop the camera',
    camera: 'Camera',
    noCamera:
      'The camera could not be started. It needs your permission, and a site that is served over HTTPS. You can still find people by name.',
    search: 'Find by name',
    matches: 'Matches',
    latest: 'Latest arrivals',
    noMatch: 'Nobody of that name has registered.',
    nobodyYet: 'Nobody has been checked in yet.',
    people: { one: '{count} person', other: '{count} people' },
    inside: 'Checked in',
    checkIn: 'Check in',
    undo: 'Undo',
    admitted: { one: 'Admit {count} person', other: 'Admit {count} people' },
    refused: 'Not admitted',
    offline: 'The site could not be reached. Please try again.',
  },
  de: {
    counts: '{arrived} von {expected} eingecheckt',
    scan: 'Tickets scannen',
    stop: 'Kamera ausschalten',
    camera: 'Kamera',
    noCamera:
      'Die Kamera ließ sich nicht starten. Sie braucht deine Erlaubnis und eine Seite mit HTTPS. Du kannst Personen weiterhin über den Namen finden.',
    search: 'Nach Namen suchen',
    matches: 'Treffer',
    latest: 'Zuletzt angekommen',
    noMatch: 'Unter diesem Namen ist niemand angemeldet.',
    nobodyYet: 'Noch wurde niemand eingecheckt.',
    people: { one: '{count} Person', other: '{count} Personen' },
    inside: 'Eingecheckt',
    checkIn: 'Einchecken',
    undo: 'Rückgängig',
    admitted: { one: 'Einlass für {count} Person', other: 'Einlass für {count} Personen' },
    refused: 'Kein Einlass',
    offline: 'Die Seite war nicht erreichbar. Bitte versuche es noch einmal.',
  },
});
