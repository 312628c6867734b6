import type { z } from 'zod';
import type { eventInput } from '@/lib/features/events/schema';

type Written = Omit<z.input<typeof eventInput>, 'start' | 'end'>;

export interface DemoEvent extends Written {
  /** Days from today. */
  inDays: number;
  /** Start and end; an event without them lasts all day. */
  times?: [string, string];
  lastsDays?: number;
  featured?: true;
}

/** None of these takes place. The site marks each as a demo. */
export const demoEvents: DemoEvent[] = [
  {
    title: 'Rooftop jazz at sundown',
    inDays: 2,
    times: ['19:00', '22:00'],
    timeZone: 'Europe/Lisbon',
    location: 'Alfama, Lisbon',
    summary: 'A trio, a terrace and the river going gold. Bring a jumper.',
    description:
      'Two sets of standards and new pieces, played acoustically above the old town.\n\n## The evening\n\n- **19:00** Doors and something cold to drink\n- **19:45** First set\n- **21:00** Second set, open to anyone with an instrument\n\n## Good to know\n\nThere is a lift to the terrace. If it rains, we move one floor down.',
    topics: ['Music', 'Outdoors'],
    capacity: 60,
    maxGuests: 2,
    featured: true,
  },
  {
    title: 'Repair café: bring something broken',
    inDays: 3,
    times: ['14:00', '18:00'],
    timeZone: 'Europe/Amsterdam',
    location: 'De Pijp, Amsterdam',
    summary: 'Lamps, toasters, trousers and bicycles, mended together over coffee.',
    description:
      'We have the tools and the patience; you have the thing that stopped working.\n\n## What to bring\n\n1. One item that you can carry\n2. Its charger or cable\n3. Any spare parts you already bought',
    topics: ['Community', 'Workshop'],
    capacity: 30,
    questions: [{ label: 'What are you bringing?' }],
  },
  {
    title: 'Morning run by the river',
    inDays: 3,
    times: ['07:30', '08:30'],
    timeZone: 'Europe/London',
    location: 'Battersea Park, London',
    summary: 'Five easy kilometres at talking pace. Nobody is left behind.',
    description:
      'Meet at the bandstand. We run one loop of the park and the embankment, then find breakfast.',
    topics: ['Outdoors', 'Community'],
  },
  {
    title: 'Frontend night: rendering on the web',
    inDays: 6,
    times: ['18:30', '21:30'],
    timeZone: 'Europe/Berlin',
    location: 'Kreuzberg, Berlin',
    onlineUrl: 'https://example.org/stream',
    summary: 'Three short talks on static pages, server rendering and everything between.',
    description:
      '## Talks\n\n| Time | Subject |\n| --- | --- |\n| 19:00 | Static by default |\n| 19:30 | When a page must be personal |\n| 20:15 | Measuring instead of guessing |\n\nThe talks are in English and are streamed. The room is step-free.',
    topics: ['Technology', 'Talks'],
    ticketTypes: [{ name: 'In person', capacity: 80 }, { name: 'Online' }],
    featured: true,
  },
  {
    title: 'Sourdough for beginners',
    inDays: 8,
    times: ['10:00', '13:00'],
    timeZone: 'Europe/Copenhagen',
    location: 'Nørrebro, Copenhagen',
    summary: 'Mix, fold and shape your first loaf, and take a starter home.',
    description: 'A small class around one large table. Flour, aprons and lunch are provided.',
    topics: ['Food', 'Workshop'],
    capacity: 8,
    questions: [
      {
        label: 'Lunch',
        kind: 'choice',
        choices: ['Vegetarian', 'Vegan', 'Anything'],
        required: true,
      },
    ],
  },
  {
    title: 'Open design weekend',
    inDays: 12,
    lastsDays: 3,
    timeZone: 'Europe/Zurich',
    location: 'Kreis 5, Zürich',
    summary: 'Three days of open studios, type walks and risograph printing.',
    description:
      'Studios across the district open their doors. Come for an hour or stay for all of it.\n\n## The three days\n\n- **First day** Open studios\n- **Second day** Workshops and a walk through the lettering of the city\n- **Third day** Print fair',
    topics: ['Design', 'Workshop'],
    capacity: 400,
    maxGuests: 3,
    featured: true,
  },
  {
    title: 'Your first open-source contribution',
    inDays: 15,
    times: ['12:00', '13:30'],
    timeZone: 'America/New_York',
    onlineUrl: 'https://example.org/call',
    summary: 'From finding an issue to opening the pull request, with help at each step.',
    description: 'You need a laptop with `git` installed. The link to the call is on your ticket.',
    topics: ['Technology', 'Workshop'],
    capacity: 100,
  },
  {
    title: 'Sprachcafé: Deutsch und Englisch',
    inDays: 19,
    times: ['17:00', '19:00'],
    timeZone: 'Europe/Vienna',
    location: 'Neubau, Wien',
    summary: 'Eine Stunde Deutsch, eine Stunde Englisch. Jedes Niveau ist willkommen.',
    description: 'Wir sitzen an kleinen Tischen und wechseln alle zwanzig Minuten das Thema.',
    topics: ['Community', 'Languages'],
    capacity: 24,
  },
  {
    title: 'Street photography walk',
    inDays: 26,
    times: ['16:00', '19:00'],
    timeZone: 'Asia/Tokyo',
    location: 'Yanaka, Tokyo',
    summary: 'Quiet lanes in the last light. Any camera will do, phones included.',
    description: 'We walk slowly for two hours and then compare five pictures each over tea.',
    topics: ['Design', 'Outdoors'],
    capacity: 12,
  },
  {
    title: 'Stargazing night',
    inDays: 38,
    times: ['21:00', '23:45'],
    timeZone: 'Europe/London',
    location: 'Kielder Forest, Northumberland',
    summary: 'Telescopes, hot chocolate and one of the darkest skies in England.',
    description: 'Dress for standing still in the cold. Red torches only, please.',
    topics: ['Science', 'Outdoors'],
    capacity: 40,
    maxGuests: 4,
  },
  {
    title: 'Lightning talks: five minutes each',
    inDays: -5,
    times: ['19:00', '21:00'],
    timeZone: 'Europe/Paris',
    location: 'Belleville, Paris',
    summary: 'Twelve speakers, twelve subjects and one very strict timer.',
    topics: ['Talks', 'Science'],
    capacity: 90,
  },
];
