import { catalogue } from '@/lib/platform/i18n/catalogue';

export const calendar = catalogue({
  en: {
    title: 'Events in {month}',
    description: 'Every event in {month}, day by day.',
    thisMonth: 'This month',
    more: 'All on this day',
    emptyTitle: 'No events in {month}',
    emptyText: 'Try another month, or see what is coming up.',
    upcoming: 'Upcoming events',
  },
  de: {
    title: 'Events im {month}',
    description: 'Alle Events im {month}, Tag für Tag.',
    thisMonth: 'Dieser Monat',
    more: 'Alle an diesem Tag',
    emptyTitle: 'Keine Events im {month}',
    emptyText: 'Wähle einen anderen Monat oder sieh nach, was als Nächstes kommt.',
    upcoming: 'Kommende Events',
  },
});
