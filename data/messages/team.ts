import { catalogue } from '@/lib/platform/i18n/catalogue';

export const team = catalogue({
  en: {
    title: 'Team',
    inviteTitle: 'Invite someone',
    inviteLead:
      'Co-organisers can do everything but change the team or delete the event. Door staff can only check people in.',
    email: 'Email address',
    role: 'Role',
    'co-organiser': 'Co-organiser',
    door: 'Door staff',
    invite: 'Send invitation',
    link: 'Invitation link',
    linkHint:
      'We are emailing it, and you can pass it on yourself too. It works once, for whoever opens it.',
    wholeSeries: 'The team works on every date of the series.',
    empty: 'So far it is just you.',
    invited: 'Invited',
    remove: 'Remove',
    withdraw: 'Withdraw',
  },
  de: {
    title: 'Team',
    inviteTitle: 'Jemanden einladen',
    inviteLead:
      'Mitveranstaltende dürfen alles, außer das Team ändern oder das Event löschen. Der Einlass kann nur einchecken.',
    email: 'E-Mail-Adresse',
    role: 'Rolle',
    'co-organiser': 'Mitveranstaltend',
    door: 'Einlass',
    invite: 'Einladung senden',
    link: 'Einladungslink',
    linkHint:
      'Wir verschicken ihn per E-Mail, du kannst ihn aber auch selbst weitergeben. Er gilt einmal, für die Person, die ihn öffnet.',
    wholeSeries: 'Das Team gilt für alle Termine der Reihe.',
    empty: 'Bisher bist du allein.',
    invited: 'Eingeladen',
    remove: 'Entfernen',
    withdraw: 'Zurückziehen',
  },
});
