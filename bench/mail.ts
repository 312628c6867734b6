import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Site } from '@/e2e/support/site';
import { MailServer } from '@/test/support/smtp';
import { amount, row } from './report';

const REPLY_MS = 40;
const TICKETS = 300;

/** Stands between Turnout and a real SMTP server, and holds back each of its replies. */
function slowedDown(port: number) {
  return createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: '127.0.0.1', noDelay: true });
    client.pipe(server);
    server.on('data', (reply) => setTimeout(() => client.write(reply), REPLY_MS));
    for (const socket of [client, server]) socket.on('error', () => client.destroy());
  }).listen(0, '127.0.0.1');
}

/** Tickets are the costliest mail: each has a QR code and a calendar entry. */
export async function mail({ mongodb }) {
  const smtp = await new MailServer().start();
  const relay = slowedDown(Number(new URL(smtp.url).port));
  await once(relay, 'listening');
  const site = await new Site(mongodb, {
    TURNOUT_RATE_LIMIT: 'off',
    SMTP_URL: `smtp://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    SMTP_CONNECTIONS: '10',
  }).start();
  try {
    const organiser = await site.organiser();
    const { slug } = await organiser.createEvent();
    await Promise.all(Array.from({ length: TICKETS }, () => site.visitor().register(slug)));

    const [began, before] = [performance.now(), smtp.inbox.length];
    while (smtp.inbox.length < TICKETS) {
      if (performance.now() - began > 120_000) throw new Error('The mail did not arrive');
      await sleep(20);
    }
    const rate = ((smtp.inbox.length - before) * 1000) / (performance.now() - began);
    const name = 'Tickets by mail, 10 connections, 40 ms for each reply';
    row(name, amount(rate, 'a second'), '', rate, { atLeast: 30, unit: '/s' });
  } finally {
    await site.remove();
    relay.close();
    await smtp.stop();
  }
}
