import { catalogue } from '@/lib/platform/i18n/catalogue';

export const list = catalogue({
  en: {
    allDay: 'All day',
    online: 'Online',
    demo: 'Demo',
    draft: 'Draft',
    cancelled: 'Cancelled',
    topics: 'Topics',
    emptyTitle: 'No upcoming events',
    emptyText: 'Nothing is planned yet. Yours could be the first.',
    emptyAction: 'Create an event',
  },
  de: {
    allDay: 'Ganztägig',
    online: 'Online',
    demo: 'Demo',
    draft: 'Entwurf',
    cancelled: 'Abgesagt',
    topics: 'Themen',
    emptyTitle: 'Keine kommenden Events',
    emptyText: 'Noch ist nichts geplant. Deins könnte das erste sein.',
    emptyAction: 'Event erstellen',
  },
});
