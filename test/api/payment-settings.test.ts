import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { cardProviderOf } from '@/lib/features/payees/card-provider';
import { methodsOf } from '@/lib/features/payees/queries';
import { payees, payeeSecrets } from '@/lib/features/payees/schema';
import { readSecret } from '@/lib/features/payees/secrets';
import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { indexes } from '@/lib/platform/db/indexes';
import { log } from '@/lib/platform/log/log';
import { backUp } from '@/lib/tools/backup/backup';
import { serveApi } from '@/test/support/api';
import { loadPage } from '@/test/support/pages';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { cardOrder, serveStripe } from '@/test/support/serve-stripe';
import { connectStripe } from '@/test/support/stripe';
import { withSettings } from '@/test/support/world';

const site = serveApi();
const stripe = serveStripe();
const { subjectsTo } = serveMail();

const IBAN = 'DE89370400440532013000';
const path = '/api/account/payments';
let owner;
const save = (fields, headers?) => owner.request('PUT', path, fields, headers);
const saved = async () => (await owner.get(path)).json.payments;
beforeEach(async () => (owner = await signedIn(site, { verified: true })));

async function backupText() {
  const file = `${settings().dataDir}/backup`;
  await backUp(file);
  return gunzipSync(readFileSync(file)).toString();
}

test('an IBAN is taken as people write it, and each field changes alone', async () => {
  expect((await saved()).methods).toEqual(['door']);
  await save({ iban: 'IBAN: de89 3704 0044 0532 0130 00' });
  expect(await saved()).toMatchObject({ iban: IBAN, holder: 'Test Person' });
  await save({ holder: 'Chor e. V.' });
  await connectStripe(owner, stripe);
  expect(await saved()).toMatchObject({
    methods: ['door', 'transfer', 'card'],
    iban: IBAN,
    holder: 'Chor e. V.',
    stripe: 'test',
  });
  await save({ iban: '' });
  expect((await saved()).methods).toEqual(['door', 'card']);
  await save({ stripeKey: null });
  expect((await saved()).methods).toEqual(['door']);
  expect(await readSecret(owner.id, 'stripeKey')).toBeNull();
});

test.each([
  ['iban', 'DE89370400440532013001', /not a valid IBAN/],
  ['iban', 'DE8937040044053201300', /not a valid IBAN/],
  ['iban', 'CH4431999123000889012', /QR-IBAN/],
  ['stripeKey', 'pk_live_abc', /publishable/],
  ['stripeKey', 'my password', /begins with sk_/],
  ['stripeKey', 'sk_test_unknown', /does not accept/],
  ['stripeWebhookSecret', 'sk_test_abc', /whsec_/],
])('%s %s is refused with its cause, and nothing is saved', async (field, value, cause) => {
  const { status, json } = await save({ iban: IBAN, [field]: value });
  expect([status, json.error.fields]).toEqual([422, { [field]: expect.stringMatching(cause) }]);
  expect((await saved()).methods).toEqual(['door']);
});

test('a key that lacks a permission, or cannot be checked, leaves the old one in place', async () => {
  const account = await connectStripe(owner, stripe);
  const stripeKey = account.newKey('rk_live');
  stripe.failNext('GET /v1/refunds', { answer: 403 });
  expect((await save({ stripeKey })).json.error.fields.stripeKey).toMatch(/permission/);
  stripe.down = true;
  expect((await save({ stripeKey })).json.error.code).toBe('stripe_key_unchecked');
  expect(await readSecret(owner.id, 'stripeKey')).toBe(account.key);
  stripe.down = false;
  expect((await save({ stripeKey })).json.payments.stripe).toBe('live');
});

test('a key shows in no reply, page, log, export, backup, kept form or stored document', async () => {
  const logs = ['debug', 'warn', 'error'].map((level) => jest.spyOn(log(), level));
  const { key, webhookSecret } = stripe.newAccount();
  const secrets = { stripeKey: key, stripeWebhookSecret: webhookSecret };
  const spoiled = { ...secrets, iban: 'wrong' };
  const replies = [
    await save(secrets, { 'idempotency-key': 'once' }),
    await save(spoiled),
    await save(new URLSearchParams(spoiled), { accept: 'text/html' }),
    await owner.postForm(path, { ...spoiled, _method: 'PUT' }),
    await owner.get(path),
    await owner.get('/api/account/data'),
  ];
  stripe.down = true;
  replies.push(await save(secrets));
  const page = await loadPage(owner, '/dashboard/account');
  const stored = Object.keys(indexes).map((name) => collection(name).find({}).toArray());

  const everything = JSON.stringify([
    replies.map(({ text }) => text),
    page,
    logs.map(({ mock }) => mock.calls),
    await backupText(),
    await Promise.all(stored),
  ]);
  expect(await saved()).toMatchObject({ stripe: 'test', hasWebhook: true });
  for (const secret of [key, webhookSecret]) expect(everything).not.toContain(secret.slice(-12));
});

test('a backup has a sealed key only if it does not also have the secret that opens it', async () => {
  const sealedKey = async () =>
    (await payeeSecrets.findOne({ _id: `${owner.id}:stripeKey` })).sealed;
  await connectStripe(owner, stripe);
  expect(await backupText()).not.toContain(await sealedKey());
  await withSettings({ TURNOUT_SECRET: 'kept somewhere else' }, async () => {
    owner = await signedIn(site);
    await connectStripe(owner, stripe);
    expect(await backupText()).toContain(await sealedKey());
  });
});

test('cards stop when the site’s secret changes, and go on when it changes back', async () => {
  await connectStripe(owner, stripe);
  await withSettings({ TURNOUT_SECRET: 'a different secret' }, async () => {
    expect(await methodsOf(owner.id)).toEqual(['door']);
    expect(await cardProviderOf(owner.id)).toBeNull();
  });
  expect(await methodsOf(owner.id)).toEqual(['door', 'card']);
});

test('cards stop when Stripe drops the key, and the owner is told once', async () => {
  const account = await connectStripe(owner, stripe);
  account.keys.clear();
  const provider = await cardProviderOf(owner.id);
  await Promise.allSettled([1, 2, 3].map(() => provider.open(cardOrder())));
  expect(await saved()).toMatchObject({ stripe: 'refused', methods: ['door'] });
  const subjects = await subjectsTo(owner.email);
  expect(subjects.filter((subject) => subject.includes('have stopped'))).toHaveLength(1);
  expect((await save({ stripeKey: account.newKey() })).json.payments.stripe).toBe('test');
});

test('the owner is mailed when the money is sent elsewhere, and only then', async () => {
  await save({ iban: IBAN });
  await save({ iban: IBAN, holder: 'Chor e. V.' });
  await connectStripe(owner, stripe);
  const changed = expect.stringContaining('payment details');
  expect(await subjectsTo(owner.email)).toEqual([changed, changed]);
});

test('an API token cannot divert the money', async () => {
  const { secret } = (await owner.post('/api/account/tokens', { name: 'Script' })).json.token;
  expect((await save({ iban: IBAN }, { authorization: `Bearer ${secret}` })).status).toBe(403);
});

test('the details are in the owner’s own data, and go with the account', async () => {
  await save({ iban: IBAN });
  await connectStripe(owner, stripe);
  expect((await owner.get('/api/account/data')).text).toContain(IBAN);
  await owner.delete('/api/account', {});
  expect(await payees.findOne({ _id: owner.id })).toBeNull();
  expect(await readSecret(owner.id, 'stripeKey')).toBeNull();
});
