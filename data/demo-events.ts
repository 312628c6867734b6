import type { z } from 'zod';
import type { eventInput } from '@/lib/features/events/schema';

type Written = Omit<z.input<typeof eventInput>, 'start' | 'end'>;

export interface DemoEvent extends Written {
  /** Days from today. */
  inDays: number;
  /** Start and end, which may be the next morning. An event without them lasts all day. */
  times?: [string, string];
  lastsDays?: number;
  featured?: true;
  repeat?: string;
  /** The sizes of the parties that have registered. */
  parties?: number[];
  /** A visitor's comment, and the organiser's reply if there is one. */
  threads?: [string, string?][];
  /** For how many days from today the first ticket type is on sale. */
  earlyBirdDays?: number;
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
  {
    title: 'Dumplings at one long table',
    inDays: 5,
    times: ['18:30', '21:30'],
    timeZone: 'Europe/Warsaw',
    location: 'Kazimierz, Kraków',
    summary: 'Roll, fill and pinch for an hour, then sit down and eat the evidence.',
    description:
      'Three fillings, one dough and plenty of help. The table has sixteen chairs, and when they are taken there is a waitlist.',
    topics: ['Food', 'Community'],
    capacity: 16,
    maxGuests: 3,
    parties: [2, 4, 1, 2, 3, 2],
    threads: [
      ['Is one of the fillings vegan?', 'Two are: mushroom with cabbage, and blueberry.'],
      ['I have never made dough in my life. Looking forward to it!'],
    ],
  },
  {
    title: 'Board games, every week',
    inDays: 7,
    times: ['19:00', '22:30'],
    repeat: 'FREQ=WEEKLY;COUNT=4',
    timeZone: 'Europe/Dublin',
    location: 'Stoneybatter, Dublin',
    summary: 'A shelf of games, and someone at each table who knows the rules.',
    description: 'Come alone or bring a friend. Each evening has its own seats.',
    topics: ['Community'],
    capacity: 28,
    maxGuests: 1,
  },
  {
    title: 'Throw your first pot',
    inDays: 21,
    times: ['10:00', '16:00'],
    timeZone: 'Europe/Madrid',
    location: 'Triana, Sevilla',
    summary: 'A day at the wheel. Clay, glaze and firing are included.',
    description:
      'Centre, open and pull in the morning; trim and glaze in the afternoon. You pay at the door, so trying the booking costs nothing.',
    topics: ['Workshop', 'Art'],
    capacity: 12,
    maxGuests: 1,
    currency: 'EUR',
    paymentMethods: ['door'],
    ticketTypes: [
      { name: 'Early bird', price: 4500, capacity: 5 },
      { name: 'Standard', price: 6000 },
    ],
    earlyBirdDays: 10,
  },
  {
    title: 'Seed and cutting swap',
    inDays: 9,
    times: ['11:00', '15:00'],
    timeZone: 'Europe/Brussels',
    location: 'Saint-Gilles, Brussels',
    summary: 'Bring what you have too much of, and leave with something new.',
    description: 'Drop in whenever you like. Empty hands are welcome too.',
    topics: ['Community', 'Outdoors'],
    admission: 'none',
  },
  {
    title: 'Paper cities: an exhibition of maps',
    inDays: -12,
    lastsDays: 75,
    timeZone: 'Europe/Prague',
    location: 'Holešovice, Prague',
    summary: 'Sixty maps of places that were planned and never built.',
    description: 'Open every day from 10:00 to 18:00. Allow about an hour.',
    topics: ['Art'],
    admission: 'none',
  },
  {
    title: 'Dance until the first tram',
    inDays: 17,
    times: ['22:00', '05:00'],
    timeZone: 'Europe/Berlin',
    location: 'Plagwitz, Leipzig',
    summary: 'Disco, then house, then breakfast.',
    description: 'Two floors in an old cotton mill, and a quiet room with sofas.',
    topics: ['Music'],
    capacity: 250,
    maxGuests: 3,
  },
];
