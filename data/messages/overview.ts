import { catalogue } from '@/lib/i18n/catalogue';

export const overview = catalogue({
  en: {
    publishedTitle: 'Your event is live',
    publishedText: 'Share its link so that people can register.',
    draftTitle: 'This is a draft',
    draftText: 'Visitors cannot see it until you publish it.',
    cancelledTitle: 'This event is cancelled',
    cancelledText: 'Its page says so and takes no registrations.',
    link: 'Link',
    publish: 'Publish',
    reinstate: 'Take back the cancellation',
    taken: 'Going',
    left: 'Seats left',
    unlimited: 'No limit',
    waiting: 'Waitlist',
    withdrawTitle: 'If plans change',
    unpublish: 'Unpublish',
    unpublishWarning: 'The event becomes a draft and its page disappears. Registrations are kept.',
    unpublishConfirm: 'Yes, unpublish it',
    cancel: 'Cancel event',
    cancelWarning:
      'Its page and every ticket will say that it is cancelled. The attendee list is kept.',
    cancelConfirm: 'Yes, cancel the event',
    delete: 'Delete event',
    deleteWarning:
      'This removes the event with its registrations and comments, and cannot be undone.',
    deleteConfirm: 'Yes, delete it',
  },
  de: {
    publishedTitle: 'Dein Event ist online',
    publishedText: 'Teile den Link, damit sich Leute anmelden können.',
    draftTitle: 'Dies ist ein Entwurf',
    draftText: 'Gäste sehen ihn erst, wenn du ihn veröffentlichst.',
    cancelledTitle: 'Dieses Event ist abgesagt',
    cancelledText: 'Seine Seite zeigt das an und nimmt keine Anmeldungen an.',
    link: 'Link',
    publish: 'Veröffentlichen',
    reinstate: 'Absage zurücknehmen',
    taken: 'Dabei',
    left: 'Freie Plätze',
    unlimited: 'Beliebig',
    waiting: 'Warteliste',
    withdrawTitle: 'Wenn sich Pläne ändern',
    unpublish: 'Zurückziehen',
    unpublishWarning:
      'Das Event wird zum Entwurf und seine Seite verschwindet. Anmeldungen bleiben erhalten.',
    unpublishConfirm: 'Ja, zurückziehen',
    cancel: 'Event absagen',
    cancelWarning:
      'Die Seite und alle Tickets zeigen dann die Absage. Die Teilnahmeliste bleibt erhalten.',
    cancelConfirm: 'Ja, Event absagen',
    delete: 'Event löschen',
    deleteWarning:
      'Das entfernt das Event samt Anmeldungen und Kommentaren und lässt sich nicht rückgängig machen.',
    deleteConfirm: 'Ja, löschen',
  },
});
