import { calendar, entry, read } from '@/test/support/import-files';

const sheet = (...rows) => read(rows.join('\n'), { timeZone: 'Europe/Berlin' });
const evening = { start: '2027-03-18T19:00', end: '2027-03-18T21:00' };
const statusesOf = ({ events }) => events.map(({ status }) => status);

describe('columns of times', () => {
  test.each([
    'Uhrzeit Beginn;Uhrzeit Ende',
    'Zeit von;Zeit bis',
    'Startuhrzeit;Enduhrzeit',
    'Start Hour;End Hour',
    'Starts at;Ends at',
    'Show time;Finishing',
    'Heure;Fin',
    'Aanvang;Einde',
  ])('%s are known by their words', async (header) => {
    const found = await sheet(`Title;Date;${header}`, 'Talk;2027-03-18;19:00;21:00');
    expect(found).toMatchObject({ events: [evening], problems: [] });
  });

  test('are known by their values, and the guess is named', async () => {
    const found = await sheet('Title;Kdy;Doors;Curtain;Show ends', 'A;18.3.2027;6pm;7pm;9pm');
    expect(found.events).toMatchObject([evening]);
    expect(found.problems.join()).toMatch(/“Kdy”.*date.*“Curtain”.*start time.*end time.*: Doors/);
  });

  test('are named where two could be the start', async () => {
    const found = await sheet('Title;Date;Slot A;Slot B;Price', 'A;2027-03-18;19:00;21:00;12.50');
    expect(found).toMatchObject({
      events: [{ allDay: true }],
      problems: [
        expect.stringContaining('hold times, and were not read: Slot A, Slot B.'),
        'File: This column was not read: Price.',
      ],
    });
  });

  test('do not replace the time in a date, or come from a reminder', async () => {
    const timed = await sheet('Title;Date;Slot', 'A;2027-03-18 19:00;08:00');
    const reminded = await sheet('Title;Date;Reminder Time', 'A;2027-03-18;08:00');
    expect([timed.events[0].start, reminded.events[0].start]).toEqual([
      evening.start,
      '2027-03-18',
    ]);
  });
});

test('unread columns are named also when the others were chosen, unless they are empty', async () => {
  const file = 'Title,Date,Location,Spare\nA,2027-03-18,Hall,';
  expect((await read(file, { columns: { title: 0, start: 1 } })).problems).toEqual([
    'File: This column was not read: Location.',
  ]);
});

test.each([
  ['Cancelled?', ['x', '', 'cancelled', '2027-01-05'], 'cancelled published cancelled cancelled'],
  ['Cancelled', ['0', '1', '12'], 'published published published'],
  ['Abgesagt', ['nein', 'vielleicht'], 'published draft'],
  ['Published', ['TRUE', 'FALSE', ''], 'published draft draft'],
  ['Published', ['2026-01-01', '2026-01-02'], 'published published'],
  ['Published', ['', ''], 'published published'],
  ['Draft', ['yes', 'no'], 'draft published'],
  ['Cancelled;Published', ['yes;no', 'yes;yes'], 'draft cancelled'],
  ['Lage', ['', 'Abgesagt', 'bestätigt'], 'published cancelled published'],
  ['Estado', ['Cancelado', 'Borrador', 'Confirmado'], 'cancelled draft published'],
  ['Estado', ['SP', 'RJ'], 'published published'],
])('the column %s with %j gives %s', async (header, cells, statuses) => {
  const rows = cells.map((cell, n) => `Talk ${n};2027-03-18;${cell}`);
  expect(statusesOf(await sheet(`Title;Date;${header}`, ...rows)).join(' ')).toBe(statuses);
});

test('a cancellation in a column that is not read is pointed out', async () => {
  const rows = ['A;2027-03-18;bring chairs', 'B;2027-03-19;Cancelled - rain'];
  expect((await sheet('Title;Date;Memo', ...rows)).problems).toContainEqual(
    expect.stringMatching(/^Row 3 \(B\): The column “Memo” says “Cancelled - rain”/),
  );
});

test.each([
  ['CANCELED: Quiz', 'cancelled'],
  ['Quiz (abgesagt)', 'cancelled'],
  ['***ANNULÉ*** Quiz', 'cancelled'],
  ['CANCELLED Quiz night', 'cancelled'],
  ['Quiz - cancelled', 'cancelled'],
  ['Cancelled plans and how to love them', 'published'],
  ['Why it was cancelled', 'published'],
  ['Quiz (NOT cancelled)', 'published'],
  ['Quiz is NOT CANCELLED', 'published'],
])('the title "%s" makes it %s', async (title, status) => {
  const found = await sheet('Title;Date', `${title};2027-03-18`);
  expect(found.events).toMatchObject([{ title, status }]);
  expect(found.problems).toHaveLength(status === 'cancelled' ? 1 : 0);
});

test.each([
  ['title', '<b>Jazz</b> &amp;amp; blues<br>live', 'Jazz & blues live'],
  ['title', 'The 3<sup>rd</sup> fair', 'The 3rd fair'],
  ['title', 'All about <div> and a < b', 'All about <div> and a < b'],
  ['location', '<p>Hall</p><p>1 High St</p>', 'Hall, 1 High St'],
  ['location', '&lt;p&gt;Hall&lt;/p&gt; - ', 'Hall'],
  ['location', '-33.86, 151.2', '-33.86, 151.2'],
  ['description', 'R&amp;B &#8211; R&D', 'R&B – R&D'],
  ['description', '&lt;p&gt;Be &lt;b&gt;early&lt;/b&gt;&lt;/p&gt;', 'Be **early**'],
])('the %s "%s" is "%s"', async (field, text, wanted) => {
  const name = field === 'title' ? 'SUMMARY' : field.toUpperCase();
  const { events } = await read(calendar(entry('DTSTART:20270318', `${name}:${text}`)));
  expect(events).toMatchObject([{ [field]: wanted }]);
});

describe('other languages', () => {
  test.each([
    ['Objet;Date de début;Heure de début;Date de fin;Heure de fin;Journée entière;Lieu', 'Faux'],
    [
      'Asunto;Fecha de comienzo;Comienzo;Fecha de finalización;Finalización;Todo el día;Ubicación',
      'Falso',
    ],
    ["Nome dell'evento;Data inizio;Ora di inizio;Data fine;Ora fine;Giornata intera;Luogo", 'No'],
    [
      'Evento;Data de início;Hora de início;Data de término;Hora de término;Dia inteiro;Local',
      'Não',
    ],
    ['Onderwerp;Begindatum;Begintijd;Einddatum;Eindtijd;Hele dag;Locatie', 'Onwaar'],
  ])('%s', async (header, no) => {
    expect(await sheet(header, `Talk;18/03/2027;19:00;18/03/2027;21:00;${no};Hall`)).toMatchObject({
      events: [{ title: 'Talk', location: 'Hall', ...evening }],
      problems: [],
    });
  });

  test('a Dutch "Thema" is a topic beside a name', async () => {
    expect((await sheet('Thema;Naam;Datum', 'Kunst;Markt;18 mrt 2027')).events).toMatchObject([
      { title: 'Markt', topics: ['Kunst'], start: '2027-03-18' },
    ]);
  });

  const styles: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full', timeStyle: 'short' },
    { dateStyle: 'long', timeStyle: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', hour: 'numeric' },
  ];

  test.each(['en', 'en-GB', 'de', 'fr', 'fr-CA', 'es', 'es-MX', 'it', 'pt', 'pt-PT', 'nl'])(
    'every month and weekday is read as %s writes it',
    async (locale) => {
      const dates = Array.from(
        { length: 12 },
        (_, month) => new Date(Date.UTC(2027, month, 14, 19)),
      );
      for (const style of styles) {
        const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
        const { events, problems } = await sheet(
          'Title;Date',
          ...dates.map((date) => `A;${format(date)}`),
        );
        expect([problems, events.map(({ start }) => start)]).toEqual([
          [],
          dates.map((date) => date.toISOString().slice(0, 16)),
        ]);
      }
    },
  );

  test.each([
    'du 1er au 3 août 2027',
    'del 1 al 3 de agosto de 2027',
    'dal 1° al 3 agosto 2027',
    'de 1º a 3 de agosto de 2027',
    'zo 1 t/m di 3 augustus 2027',
    'vom 1. bis 3. August 2027',
  ])('%s is a range', async (cell) => {
    expect((await sheet('Title;Date', `A;${cell}`)).events).toMatchObject([
      { start: '2027-08-01', end: '2027-08-03' },
    ]);
  });

  test('three letters that begin two months are not guessed', async () => {
    expect((await sheet('Title;Date', 'A;14 jui 2027')).events).toEqual([]);
  });
});
