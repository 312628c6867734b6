import { catalogue } from '@/lib/platform/i18n/catalogue';

export const event = catalogue({
  en: {
    hostedBy: 'Hosted by',
    yourTime: 'Your time: {time}',
    map: 'Show on a map',
    online: 'Online',
    onlineHint: 'The link is on your confirmed ticket.',
    website: 'Event website',
    cancelled: 'This event has been cancelled.',
    demoNote: 'This is a demo event and does not take place. Feel free to try registering.',
    otherDates: 'More dates',
  },
  de: {
    hostedBy: 'Veranstaltet von',
    yourTime: 'Bei dir: {time}',
    map: 'Auf der Karte zeigen',
    online: 'Online',
    onlineHint: 'Den Link findest du auf deinem bestätigten Ticket.',
    website: 'Website des Events',
    cancelled: 'Dieses Event wurde abgesagt.',
    demoNote: 'Dies ist ein Demo-Event und findet nicht statt. Probiere die Anmeldung gern aus.',
    otherDates: 'Weitere Termine',
  },
});
