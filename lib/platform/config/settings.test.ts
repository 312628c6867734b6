import { parseSettings } from './settings';

test('nothing needs to be set, and an empty variable counts as unset', () => {
  expect(parseSettings({ PORT: '', MONGODB_URI: '' })).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    siteUrl: 'http://localhost:3000',
    mongodbUri: undefined,
    rateLimit: true,
  });
});

test.each([
  ['PORT', '80a'],
  ['PORT', '70000'],
  ['SITE_URL', 'events.example.org'],
  ['SITE_URL', 'https://example.org/events'],
  ['MONGODB_URI', 'postgres://user:hunter2@localhost'],
  ['TURNOUT_SECRET', 'hunter2'],
  ['TURNOUT_DEMO', 'yes'],
  ['TURNOUT_SIGNUP', 'closed'],
  ['TURNOUT_TRUSTED_PROXIES', '-1'],
  ['SMTP_URL', 'mail.example.org'],
])('%s=%s is refused by name, without repeating the value', (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
  expect(() => parseSettings({ [name]: value })).not.toThrow('hunter2');
});

test('the loopback names are same-origin only while SITE_URL is unset', () => {
  expect(parseSettings({ PORT: '4000' }).ownOrigins).toContain('http://127.0.0.1:4000');
  expect(parseSettings({ SITE_URL: 'https://Example.org/' }).ownOrigins).toEqual([
    'https://example.org',
  ]);
});
