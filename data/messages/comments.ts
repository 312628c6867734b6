import { catalogue } from '@/lib/platform/i18n/catalogue';

export const comments = catalogue({
  en: {
    title: 'Comments',
    empty: 'No comments yet. Ask a question or say hello.',
    text: 'Your comment',
    textHint: 'Public. Up to {max} characters.',
    emailHint: 'Never shown.',
    post: 'Post comment',
    sending: 'Sending…',
    back: 'Back to the event',
    organiser: 'Organiser',
    reply: 'Reply',
    replyText: 'Your reply',
    held: 'Thank you. It appears once the organiser has approved it.',
  },
  de: {
    title: 'Kommentare',
    empty: 'Noch keine Kommentare. Stell eine Frage oder sag Hallo.',
    text: 'Dein Kommentar',
    textHint: 'Öffentlich. Bis zu {max} Zeichen.',
    emailHint: 'Wird nie angezeigt.',
    post: 'Kommentar senden',
    sending: 'Wird gesendet …',
    back: 'Zurück zum Event',
    organiser: 'Veranstaltend',
    reply: 'Antworten',
    replyText: 'Deine Antwort',
    held: 'Danke. Er erscheint, sobald die Veranstaltenden ihn freigegeben haben.',
  },
});
