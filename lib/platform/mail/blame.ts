/** What nodemailer throws. `command` is the step of the conversation at which it gave up. */
export interface Failure {
  message: string;
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/** The server's own words, if it gave any: nodemailer's summary blames the recipient for everything. */
export const answerOf = ({ response, message }: Failure) => (response || message).slice(0, 300);

/**
 * - `mail`: this mail can never be delivered.
 * - `mailForNow`: this mail may be later, and others are not concerned.
 * - `sender`: no mail may get through, because of the server, the login, a limit or a block.
 */
export type Blame = 'mail' | 'mailForNow' | 'sender';

/** RFC 3463's codes for an address that does not exist. */
const noSuchAddress = /^\d{3}[ -]#?\d\.1\.(1|2|3|6|10)\b/;
/** RFC 3463's class for security and policy, which says more about the sender than the recipient. */
const policy = /^\d{3}[ -]#?\d\.7\.\d/;
/** A limit too, but the recipient's. */
const mailboxLimit = /^\d{3}[ -]\d\.2\.[12]\b|mailbox (is )?(full|over|size|quota)/;
const ofSender =
  /send(er|ing|as)|submission|outbound|relay|\bauth|log ?in|verif|\bfrom\b|your |limit|quota|exceed|too many|\brate|throttl|credit|suspend|block|spamhaus|blacklist/i;
const ofRecipient =
  /mailbox|recipient|no such|(unknown|invalid|bad) (user|address)|user (unknown|not)|not? (exist|found)|address rejected|unroute?able/i;
const ofContent = /(message|mail) (is )?too (big|large)|message size|virus|as spam/i;

/** Servers quote addresses, whose owners must not be able to choose what the answer seems to say. */
const wordsOf = (response: string, to: string) =>
  response
    .toLowerCase()
    // Without the lookbehind, a long word would be searched again from each of its letters.
    .replace(/(?<!\S)\S*@\S*|https?:\S*/g, '')
    .replaceAll(to.slice(to.lastIndexOf('@') + 1).toLowerCase(), '');

/**
 * Providers word their limits and blocks in too many ways to list. So a permanent refusal ends a
 * mail only if it plainly speaks of the recipient or the content; any other is laid to the sender.
 */
export function blame(failure: Failure, to: string): Blame {
  const { code, command = '', response = '', responseCode = 0, message } = failure;
  if (responseCode === 0) {
    const isUnsendable = code === 'EMESSAGE' || message.startsWith('Invalid recipient');
    // Without a code it failed before it reached nodemailer's connection.
    return isUnsendable ? 'mail' : code ? 'sender' : 'mailForNow';
  }
  if (!['RCPT TO', 'DATA'].includes(command) || responseCode === 421) return 'sender';

  const words = wordsOf(response, to);
  const isPermanent = responseCode >= 500;
  const own = isPermanent ? 'mail' : 'mailForNow';
  if (noSuchAddress.test(words) || ofContent.test(words)) return own;
  if (command === 'RCPT TO' && mailboxLimit.test(words) && !/send(ing|er)/.test(words)) return own;
  if (ofSender.test(words)) return 'sender';
  if (!ofRecipient.test(words)) return isPermanent ? 'sender' : own;
  // It may be either's fault, so it is neither given up nor a reason to pause.
  return policy.test(words) ? 'mailForNow' : own;
}
