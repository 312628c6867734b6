import { once } from 'node:events';
import { createServer } from 'node:http';
import { OAuth2Issuer, OAuth2Service } from 'oauth2-mock-server';
import { PASSWORD } from '@/test/support/client';
import { linkIn } from '@/test/support/smtp';
import { expect, test, visit } from './support/fixtures';

/** A local OAuth server with GitHub's paths. It signs in whoever `user` says. */
async function startGithub(user) {
  const issuer = new OAuth2Issuer();
  await issuer.keys.generate('RS256');
  const paths = {
    authorize: '/login/oauth/authorize',
    token: '/login/oauth/access_token',
    userinfo: '/api/v3/user',
  };
  const oauth = new OAuth2Service(issuer, paths);
  oauth.on('beforeResponse', ({ body }) => delete body.id_token);
  oauth.on(
    'beforeUserinfo',
    (response) =>
      (response.body = { id: user.id, login: 'tester', name: 'From GitHub', email: user.email }),
  );

  const server = createServer((request, response) => {
    if (request.url !== '/api/v3/user/emails') return oauth.requestHandler(request, response);
    response.end(JSON.stringify([{ email: user.email, primary: true, verified: user.verified }]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  issuer.url = `http://127.0.0.1:${server.address().port}`;
  return { url: issuer.url, stop: () => server.close() };
}

test('GitHub signs people in, and joins an account only when both sides have verified the address', async ({
  page,
  smtp,
  startSite,
}) => {
  const user = {};
  const github = await startGithub(user);
  const site = await startSite({
    GITHUB_ID: 'id',
    GITHUB_SECRET: 'secret',
    GITHUB_URL: github.url,
    SMTP_URL: smtp.url,
  });
  const existing = await site.organiser('Existing Organiser');

  async function signInAs(details) {
    Object.assign(user, details);
    await page.context().clearCookies();
    await visit(page, `${site.url}/signin`);
    await page.getByRole('button', { name: 'Continue with GitHub' }).click();
    await page.waitForURL(/dashboard$|error=/);
    return (await (await page.request.get(`${site.url}/api/account`)).json()).account?.name;
  }

  expect(await signInAs({ id: 1, email: 'new@example.org', verified: true })).toBe('From GitHub');
  expect(await signInAs({ id: 2, email: existing.email, verified: true })).toBeUndefined();
  await expect(page.getByText('has not verified it')).toBeVisible();

  await expect.poll(() => smtp.to(existing.email)).toHaveLength(1);
  await visit(page, site.url + linkIn(smtp.to(existing.email)[0]));
  await page.getByRole('link', { name: 'Sign in to verify' }).click();
  await page.getByLabel('Email address').fill(existing.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Yes, the account is mine' }).click();
  await expect(page.locator('h1')).toHaveText('Your address is verified');

  expect(await signInAs({ id: 3, email: existing.email, verified: false })).toBeUndefined();
  await expect(page.getByText('GitHub has not verified')).toBeVisible();
  expect(await signInAs({ id: 2, email: existing.email, verified: true })).toBe(
    'Existing Organiser',
  );
  github.stop();
});
