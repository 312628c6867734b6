import { catalogue } from '@/lib/platform/i18n/catalogue';

export const registration = catalogue({
  en: {
    title: 'Registration',
    seatsLeft: { one: '{count} seat left', other: '{count} seats left' },
    left: '{count} left',
    going: '{count} going',
    waiting: '{count} waiting',
    full: 'Fully booked',
    waitlistOnly: 'waitlist',
    fullNoWaitlist: 'All seats are taken. If someone cancels, their seat appears here at once.',
    ticketType: 'Ticket',
    guests: 'Guests',
    noGuests: 'Just me',
    guestCount: { one: 'Me and {count} guest', other: 'Me and {count} guests' },
    register: 'Register',
    registerNote: 'Only the organiser sees your details. You can cancel at any time.',
    joinWaitlist: 'Join the waitlist',
    joinWaitlistNote: 'Seats that become free go to the waitlist, first come, first served.',
    request: 'Ask to join',
    requestNote: 'The organiser approves each registration.',
    repeated:
      'This address is already registered. We have emailed it the link to its ticket again.',
    findTickets: 'Find my tickets',
  },
  de: {
    title: 'Anmeldung',
    seatsLeft: { one: 'Noch {count} Platz frei', other: 'Noch {count} Plätze frei' },
    left: 'noch {count} frei',
    going: '{count} dabei',
    waiting: '{count} auf der Warteliste',
    full: 'Ausgebucht',
    waitlistOnly: 'Warteliste',
    fullNoWaitlist:
      'Alle Plätze sind vergeben. Wenn jemand absagt, wird der Platz hier sofort wieder frei.',
    ticketType: 'Ticket',
    guests: 'Begleitung',
    noGuests: 'Nur ich',
    guestCount: {
      one: 'Ich und {count} weitere Person',
      other: 'Ich und {count} weitere Personen',
    },
    register: 'Anmelden',
    registerNote: 'Deine Angaben sehen nur die Veranstaltenden. Du kannst jederzeit absagen.',
    joinWaitlist: 'Auf die Warteliste',
    joinWaitlistNote: 'Frei werdende Plätze gehen der Reihe nach an die Warteliste.',
    request: 'Teilnahme anfragen',
    requestNote: 'Jede Anmeldung wird von den Veranstaltenden bestätigt.',
    repeated:
      'Diese Adresse ist bereits angemeldet. Wir haben ihr den Link zum Ticket noch einmal geschickt.',
    findTickets: 'Meine Tickets finden',
  },
});
