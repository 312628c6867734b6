import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { freePort } from './free-port';

/** Turns a reply such as `550 No such user` into what the server needs to give it. */
const toError = (reply) =>
  reply && Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });

/** A real SMTP server on loopback, which can be stopped, restarted and told to refuse addresses. */
export class MailServer {
  url = '';
  inbox = [];
  /** Reply codes by address. */
  refusing = new Map<string, number>();
  /** Is asked for each recipient, and for each message. It may take its time, or return a refusal. */
  answer: (command: 'RCPT' | 'DATA', address: string, subject?: string) => unknown = () => null;
  /** The only password that a login is accepted with. */
  password = 'right';
  connectionsMade = 0;
  private port = 0;
  private server;

  async start() {
    this.port ||= await freePort();
    this.url = `smtp://127.0.0.1:${this.port}`;
    this.server = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 10,
      allowInsecureAuth: true,
      onAuth: ({ password }, _, done) =>
        password === this.password ? done(null, { user: 'site' }) : done(new Error('Bad login')),
      onConnect: (_, done) => {
        this.connectionsMade++;
        done();
      },
      onRcptTo: async ({ address }, _, done) => {
        const code = this.refusing.get(address);
        done(toError(code ? `${code} Not this mailbox` : await this.answer('RCPT', address)));
      },
      onData: async (stream, { envelope }, done) => {
        const mail = await simpleParser(stream).catch(() => null);
        const recipients = envelope.rcptTo.map(({ address }) => address);
        const refusal = toError(await this.answer('DATA', recipients[0], mail?.subject));
        if (mail && !refusal) this.inbox.push({ ...mail, recipients });
        done(refusal);
      },
    });
    // A client that is killed mid-mail resets its connection.
    this.server.on('error', () => {});
    await new Promise((resolve) => this.server.listen(this.port, '127.0.0.1', resolve));
    return this;
  }

  stop() {
    return new Promise((resolve) => this.server.close(resolve));
  }

  to(address: string) {
    return this.inbox.filter(({ recipients }) => recipients.includes(address));
  }
}

/** The path of the last link in a mail. */
export const linkIn = (mail) => [...mail.text.matchAll(/https?:\/\/[^/\s]+(\S*)/g)].at(-1)[1];
