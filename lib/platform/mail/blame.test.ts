import { blame } from './blame';
import { withoutMailboxes } from './server-state';

const refusal = (command, response) => ({
  message: response,
  code: 'EENVELOPE',
  command,
  response,
  responseCode: Number(response.slice(0, 3)),
});
const TO = 'pat@example.org';

test.each([
  ['DATA', '550 5.4.5 Daily user sending limit exceeded'],
  ['RCPT TO', '550 5.4.5 Daily user sending quota exceeded'],
  ['RCPT TO', '554 5.7.1 <pat@example.org>: Relay access denied'],
  ['RCPT TO', '550 relay not permitted'],
  ['RCPT TO', '553 5.7.1 <site@example.com>: Sender address rejected: not owned by user site'],
  ['RCPT TO', '550 SMTP AUTH is required for message submission on port 587'],
  ['RCPT TO', '452 4.5.3 Too many recipients this hour'],
  ['RCPT TO', '550 User has exceeded its 24-hour sending limit'],
  ['RCPT TO', '550 Tageskontingent aufgebraucht'],
  ['RCPT TO', '421 Closing the channel'],
  ['DATA', '554 Message rejected: Email address is not verified'],
  ['DATA', '454 Throttling failure: Daily message quota exceeded'],
  ['DATA', '554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException'],
  ['DATA', '554 Transaction failed'],
  ['MAIL FROM', '550 No such user'],
  ['AUTH PLAIN', '535 5.7.8 Username and Password not accepted'],
])('at %s, “%s” is laid to the sender', (command, response) => {
  expect(blame(refusal(command, response), TO)).toBe('sender');
});

test.each([
  ['RCPT TO', '550 5.1.1 <pat@example.org>: User unknown in relay recipient table', 'mail'],
  ['RCPT TO', '550 Requested action not taken: mailbox unavailable', 'mail'],
  ['RCPT TO', '550 No such user here', 'mail'],
  ['RCPT TO', '550 Unrouteable address', 'mail'],
  ['RCPT TO', '554 5.7.1 Recipient address rejected: Access denied', 'mailForNow'],
  ['RCPT TO', '550 5.4.1 Recipient address rejected: Access denied', 'mail'],
  ['RCPT TO', '552 5.2.2 Mailbox is over quota', 'mail'],
  ['RCPT TO', '452 4.2.2 The email account that you tried to reach is over quota', 'mailForNow'],
  ['DATA', '552 5.3.4 Message size exceeds fixed limit', 'mail'],
  ['RCPT TO', '450 4.2.0 Recipient address rejected: Greylisted', 'mailForNow'],
  ['RCPT TO', '451 Try again later', 'mailForNow'],
])('at %s, “%s” concerns only that mail', (command, response, blamed) => {
  expect(blame(refusal(command, response), TO)).toBe(blamed);
});

test('a recipient cannot pause all mail by choosing the words of their address', () => {
  const to = 'sending-limit@relay-quota.example';
  const response = `550 <${to}>: no such user at relay-quota.example`;
  expect(blame(refusal('RCPT TO', response), to)).toBe('mail');
});

test('an answer with an endless word is read in one pass', () => {
  // At the square of this length, the test would not end.
  const word = 'x'.repeat(3_000_000);
  const response = `550 <${TO}>: no such user ${word}`;
  expect(blame(refusal('RCPT TO', response), TO)).toBe('mail');
  expect(withoutMailboxes(response).replace(word, 'x')).toBe('550 <…@example.org>: no such user x');
});
