import { catalogue } from '@/lib/platform/i18n/catalogue';

export const ticketMail = catalogue({
  en: {
    greeting: 'Hello {name},',
    party: 'For {count} people',
    online: 'Join online: {url}',
    ticketAction: 'Open your ticket',
    confirmAction: 'Confirm your address',
    'confirmed.subject': 'You’re in: {event}',
    'confirmed.text':
      'Your registration is confirmed. Your ticket has the code for the door, and is also where you can cancel.',
    'waitlisted.subject': 'You’re on the waitlist: {event}',
    'waitlisted.text':
      'There is no room at the moment. Your ticket shows your position, and we will write as soon as you have a seat.',
    'promoted.subject': 'A seat is yours: {event}',
    'promoted.text':
      'You have moved up from the waitlist, and your registration is now confirmed. If you cannot come, please cancel so that the next person can.',
    'approved.subject': 'Approved: {event}',
    'approved.text': 'The organiser has approved your registration, and your seat is confirmed.',
    'declined.subject': 'Your registration was declined: {event}',
    'declined.text': 'We are sorry: the organiser could not offer you a seat this time.',
    'cancelled.subject': 'Your registration is cancelled: {event}',
    'cancelled.text': 'Your registration has been cancelled, and its ticket is no longer valid.',
    'approval.subject': 'Request received: {event}',
    'approval.text':
      'The organiser approves each registration. We will write when they have decided.',
    'address.subject': 'Confirm your address: {event}',
    'address.text':
      'Please confirm that this address is yours. Until then, no seat is held for you. If you did not register, ignore this mail.',
    'repeated.subject': 'You are already registered: {event}',
    'repeated.text':
      'Someone, probably you, tried to register this address again. Nothing has changed; here is your link once more.',
    'reminder.subject': 'Tomorrow: {event}',
    'reminder.text':
      'Your event is tomorrow. If you cannot come, please cancel so that someone else can.',
    'changed.subject': 'Updated: {event}',
    'changed.text':
      'The organiser has updated this event. It takes place as follows, and your registration stays as it is.',
    'eventCancelled.subject': 'Cancelled: {event}',
    'eventCancelled.text':
      'We are sorry: the organiser has cancelled this event. There is nothing that you need to do.',
    foundSubject: 'Your tickets',
    foundText:
      'Here are the tickets for this address. Keep the links to yourself: anyone who has one can cancel.',
  },
  de: {
    greeting: 'Hallo {name},',
    party: 'Für {count} Personen',
    online: 'Online teilnehmen: {url}',
    ticketAction: 'Ticket öffnen',
    confirmAction: 'Adresse bestätigen',
    'confirmed.subject': 'Du bist dabei: {event}',
    'confirmed.text':
      'deine Anmeldung ist bestätigt. Auf deinem Ticket steht der Code für den Einlass; dort kannst du auch stornieren.',
    'waitlisted.subject': 'Du stehst auf der Warteliste: {event}',
    'waitlisted.text':
      'im Moment ist kein Platz frei. Dein Ticket zeigt deine Position, und wir schreiben dir, sobald du nachrückst.',
    'promoted.subject': 'Du bist nachgerückt: {event}',
    'promoted.text':
      'du bist von der Warteliste nachgerückt, und deine Anmeldung ist jetzt bestätigt. Wenn du nicht kommen kannst, storniere bitte, damit die nächste Person nachrückt.',
    'approved.subject': 'Freigegeben: {event}',
    'approved.text':
      'die Veranstaltenden haben deine Anmeldung freigegeben. Dein Platz ist bestätigt.',
    'declined.subject': 'Deine Anmeldung wurde abgelehnt: {event}',
    'declined.text': 'leider können dir die Veranstaltenden diesmal keinen Platz anbieten.',
    'cancelled.subject': 'Deine Anmeldung ist storniert: {event}',
    'cancelled.text': 'deine Anmeldung wurde storniert, und das Ticket gilt nicht mehr.',
    'approval.subject': 'Anfrage erhalten: {event}',
    'approval.text':
      'die Veranstaltenden geben jede Anmeldung einzeln frei. Wir schreiben dir, sobald sie entschieden haben.',
    'address.subject': 'Bestätige deine Adresse: {event}',
    'address.text':
      'bitte bestätige, dass diese Adresse dir gehört. Bis dahin ist kein Platz für dich reserviert. Wenn du dich nicht angemeldet hast, ignoriere diese E-Mail.',
    'repeated.subject': 'Du bist bereits angemeldet: {event}',
    'repeated.text':
      'jemand, vermutlich du, wollte diese Adresse noch einmal anmelden. Es hat sich nichts geändert; hier ist noch einmal dein Link.',
    'reminder.subject': 'Morgen: {event}',
    'reminder.text':
      'dein Event ist morgen. Wenn du nicht kommen kannst, storniere bitte, damit jemand anderes teilnehmen kann.',
    'changed.subject': 'Geändert: {event}',
    'changed.text':
      'die Veranstaltenden haben dieses Event geändert. Es findet wie folgt statt, und deine Anmeldung bleibt bestehen.',
    'eventCancelled.subject': 'Abgesagt: {event}',
    'eventCancelled.text':
      'leider haben die Veranstaltenden dieses Event abgesagt. Du musst nichts weiter tun.',
    foundSubject: 'Deine Tickets',
    foundText:
      'Hier sind die Tickets zu dieser Adresse. Behalte die Links für dich: Wer einen hat, kann stornieren.',
  },
});
