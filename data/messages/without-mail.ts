import type { catalogues } from './catalogues';

type Catalogues = typeof catalogues;
type Rewordings = { [N in keyof Catalogues]?: Partial<Catalogues[N]['en']> };

const en = {
  registration: {
    repeated:
      'This address is already registered. This site sends no mail, so use the ticket link that you kept, or give your name at the door.',
  },
  ticket: {
    confirmedText:
      'This page is your ticket. Bookmark it, because this site sends no mail. Anyone who has its link can cancel.',
    waitlistedText:
      'Bookmark this page and look again later, because this site sends no mail. When it is your turn, it becomes your ticket.',
    approvalText:
      'Bookmark this page, because this site sends no mail. The organiser’s answer appears here.',
    addressText:
      'This site sends no mail, so ask whoever runs it for the link that confirms {email}. Until then, no seat is held for you.',
  },
  newsletter: {
    lead: 'Upcoming events, in one email a week, once this site sends mail.',
    done: 'Your address is noted. This site sends no mail yet, so nothing will arrive for now.',
  },
  notices: {
    'already-registered.text':
      'This site sends no mail, so use the ticket link that you kept, or give your name at the door.',
    'subscribed.title': 'Your address is noted',
    'subscribed.text': 'This site sends no mail yet, so nothing will arrive for now.',
    'subscription-confirmed.text': 'The newsletter comes on Mondays, once this site sends mail.',
    'tickets-sent.title': 'This site sends no mail',
    'tickets-sent.text':
      'If this address has tickets, whoever runs the site can pass their links on to you. At the door, your name is enough.',
    'reset-sent.title': 'This site sends no mail',
    'reset-sent.text':
      'If there is an account with this address, whoever runs the site will find your link in its mail folder. It works for an hour.',
  },
  account: { resetLead: 'Ask for a link to choose a new one.' },
  accountSettings: {
    verifyLead: 'This site sends no mail. Whoever runs it will find your link in its mail folder.',
    sendAgain: 'Make a new link',
    sent: 'A new link is in the mail folder.',
  },
  attendees: {
    addHint: 'They get no mail. At the door, their name is enough.',
    removeWarning:
      'This cancels the registration, but {name} gets no mail about it. The next person on the waitlist moves up.',
  },
  overview: {
    cancelWarning:
      'The page and the tickets will say so, but nobody gets mail about it. The attendee list is kept.',
  },
  team: {
    linkHint:
      'This site sends no mail, so pass it on yourself. It works once, for whoever opens it.',
  },
} satisfies Rewordings;

const de: typeof en = {
  registration: {
    repeated:
      'Diese Adresse ist bereits angemeldet. Diese Seite verschickt keine E-Mails: Nutze deinen gespeicherten Ticket-Link oder nenne am Einlass deinen Namen.',
  },
  ticket: {
    confirmedText:
      'Das ist dein Ticket. Setze ein Lesezeichen, denn diese Seite verschickt keine E-Mails. Wer den Link hat, kann stornieren.',
    waitlistedText:
      'Setze ein Lesezeichen und schau später wieder vorbei, denn diese Seite verschickt keine E-Mails. Sobald du an der Reihe bist, steht hier dein Ticket.',
    approvalText:
      'Setze ein Lesezeichen, denn diese Seite verschickt keine E-Mails. Die Antwort der Veranstaltenden erscheint hier.',
    addressText:
      'Diese Seite verschickt keine E-Mails. Wer sie betreibt, kann dir den Link geben, der {email} bestätigt. Bis dahin ist kein Platz für dich reserviert.',
  },
  newsletter: {
    lead: 'Kommende Events, einmal pro Woche, sobald diese Seite E-Mails verschickt.',
    done: 'Deine Adresse ist vorgemerkt. Diese Seite verschickt noch keine E-Mails, vorerst kommt also nichts an.',
  },
  notices: {
    'already-registered.text':
      'Diese Seite verschickt keine E-Mails: Nutze deinen gespeicherten Ticket-Link oder nenne am Einlass deinen Namen.',
    'subscribed.title': 'Deine Adresse ist vorgemerkt',
    'subscribed.text': 'Diese Seite verschickt noch keine E-Mails, vorerst kommt also nichts an.',
    'subscription-confirmed.text':
      'Der Newsletter kommt montags, sobald diese Seite E-Mails verschickt.',
    'tickets-sent.title': 'Diese Seite verschickt keine E-Mails',
    'tickets-sent.text':
      'Wer sie betreibt, kann dir die Links geben, falls es zu dieser Adresse Tickets gibt. Am Einlass genügt dein Name.',
    'reset-sent.title': 'Diese Seite verschickt keine E-Mails',
    'reset-sent.text':
      'Wer sie betreibt, findet deinen Link in ihrem Mail-Ordner, falls es zu dieser Adresse ein Konto gibt. Er gilt eine Stunde.',
  },
  account: { resetLead: 'Fordere einen Link an, mit dem du ein neues wählst.' },
  accountSettings: {
    verifyLead:
      'Diese Seite verschickt keine E-Mails. Wer sie betreibt, findet deinen Link in ihrem Mail-Ordner.',
    sendAgain: 'Neuen Link erstellen',
    sent: 'Ein neuer Link liegt im Mail-Ordner.',
  },
  attendees: {
    addHint: 'Die Person bekommt keine E-Mail. Am Einlass genügt ihr Name.',
    removeWarning:
      'Das storniert die Anmeldung, aber {name} bekommt dazu keine E-Mail. Die nächste Person auf der Warteliste rückt nach.',
  },
  overview: {
    cancelWarning:
      'Die Seite und die Tickets zeigen die Absage, aber niemand bekommt dazu eine E-Mail. Die Teilnahmeliste bleibt erhalten.',
  },
  team: {
    linkHint:
      'Diese Seite verschickt keine E-Mails, gib ihn also selbst weiter. Er gilt einmal, für die Person, die ihn öffnet.',
  },
};

/** What pages say in place of a promise of mail, while mail is only saved as files. */
export const withoutMail: Record<'en' | 'de', Rewordings> = { en, de };
