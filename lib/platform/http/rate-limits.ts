import type { RateLimit } from './rate-limit';

/** For each network address. A whole venue may share one, so they are set for a crowd. */
export const limits = {
  register: { name: 'register', max: 2000, minutes: 10 },
  ticket: { name: 'ticket', max: 2000, minutes: 10 },
  comment: { name: 'comment', max: 300, minutes: 10 },
  newsletter: { name: 'newsletter', max: 500, minutes: 10 },
  findTickets: { name: 'find-tickets', max: 300, minutes: 10 },
  contact: { name: 'contact', max: 60, minutes: 10 },
  signUp: { name: 'sign-up', max: 100, minutes: 10 },
  signIn: { name: 'sign-in', max: 200, minutes: 10 },
  /** Counts only the codes that do not exist. */
  discountCode: { name: 'discount-code', max: 50, minutes: 30 },
  lab: { name: 'lab', max: 30, minutes: 1 },
  /** For each network address and email address together. */
  signInAs: { name: 'sign-in-as', max: 20, minutes: 10 },
  /** For each account. */
  createEvent: { name: 'create-event', max: 1000, minutes: 10 },
  /** One request can make a thousand. */
  seriesDates: { name: 'series-dates', max: 10_000, minutes: 10 },
  message: { name: 'message', max: 30, minutes: 60 },
  invite: { name: 'invite', max: 50, minutes: 60 },
  /** One request can invite two thousand. */
  inviteGuests: { name: 'invite-guests', max: 100, minutes: 60 },
  upload: { name: 'upload', max: 100, minutes: 60 },
  sendWebhook: { name: 'send-webhook', max: 300, minutes: 10 },
  profile: { name: 'profile', max: 30, minutes: 10 },
  paymentSettings: { name: 'payment-settings', max: 30, minutes: 10 },
  changeAddress: { name: 'change-address', max: 10, minutes: 24 * 60 },
  /** Uploading and changing an option both read the whole file. */
  readImport: { name: 'read-import', max: 120, minutes: 10 },
  /** For each Checkout Session. */
  askStripe: { name: 'ask-stripe', max: 20, minutes: 1 },
  /** For each email address, whether or not it has an account. */
  mailToAddress: { name: 'mail-to', max: 5, minutes: 60 },
} satisfies Record<string, RateLimit>;
