import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { freePort } from './free-port';

/** A real SMTP server on loopback, which can be stopped, restarted and told to refuse addresses. */
export class MailServer {
  url = '';
  inbox = [];
  /** Reply codes by address. */
  refusing = new Map<string, number>();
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
      onRcptTo: ({ address }, _, done) => {
        const responseCode = this.refusing.get(address);
        done(responseCode && Object.assign(new Error('Not this mailbox'), { responseCode }));
      },
      onData: async (stream, { envelope }, done) => {
        const mail = await simpleParser(stream).catch(() => null);
        if (mail)
          this.inbox.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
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
