import { catalogue } from '@/lib/platform/i18n/catalogue';

export const browse = catalogue({
  en: {
    eventsTitle: 'Upcoming events',
    eventsLead: 'Everything that is planned, soonest first.',
    topicLead: 'Upcoming events on the topic “{topic}”.',
    organiserLead: 'Events hosted by {name}.',
    organiserEmpty: 'Nothing is planned at the moment',
    past: 'Past events',
    website: 'Website',
  },
  de: {
    eventsTitle: 'Kommende Events',
    eventsLead: 'Alles, was geplant ist, das Nächste zuerst.',
    topicLead: 'Kommende Events zum Thema „{topic}“.',
    organiserLead: 'Events von {name}.',
    organiserEmpty: 'Zurzeit ist nichts geplant',
    past: 'Vergangene Events',
    website: 'Website',
  },
});
