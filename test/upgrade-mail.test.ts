import { jobs } from '@/lib/tools/server/jobs';
import { placeFirstFormat, releasedRecord } from '@/test/support/first-format';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';

const { server, mailTo } = serveMail();

// The month holds waiting mail, a change not yet announced, reminders, newsletters, the ends of
// events and new dates of a series. Every job runs, so a new one is covered without being named.
test('for a month, an upgraded site sends just the mail that the release would have sent', async () => {
  const { mail: expected } = releasedRecord();
  await placeFirstFormat('released-site');

  const sent = {};
  for (const time of Object.keys(expected)) {
    setClock(time);
    server.inbox.length = 0;
    for (const { run } of jobs) await run();
    await mailTo();
    sent[time] = server.inbox.map(({ recipients, subject }) => `${recipients} ${subject}`).sort();
  }
  expect(Object.values(expected).flat().length).toBeGreaterThan(8);
  expect(sent).toEqual(expected);
});
