import { OAuth2Server } from 'oauth2-mock-server';
import { linkIn } from '@/test/support/smtp';
import { expect, test, visit } from './support/fixtures';

test('single sign-on knows people by issuer and subject, and joins accounts only on a verified address', async ({
  page,
  smtp,
  startSite,
}) => {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  let [inToken, inUserinfo] = [{}, {}];
  provider.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, inToken));
  provider.service.on(
    'beforeUserinfo',
    (response) => (response.body = { ...inToken, ...inUserinfo }),
  );
  const site = await startSite({
    OIDC_ISSUER: provider.issuer.url,
    OIDC_ID: 'id',
    OIDC_SECRET: 'secret',
    OIDC_NAME: 'Town Hall',
    SMTP_URL: smtp.url,
  });
  const existing = await site.organiser('Existing Organiser');
  const { email } = existing;

  async function signInAs(claims, userinfo = {}) {
    [inToken, inUserinfo] = [{ name: 'From the provider', ...claims }, userinfo];
    await page.context().clearCookies();
    await visit(page, `${site.url}/signin`);
    await page.getByRole('button', { name: 'Continue with Town Hall' }).click();
    await page.waitForURL(/dashboard$|error=/);
    return (await (await page.request.get(`${site.url}/api/account`)).json()).account;
  }

  // Without `email_verified` there is a new account, which has to verify its address here.
  const first = await signInAs({ sub: 'a', email: 'new@example.org' });
  expect(first).toMatchObject({ name: 'From the provider', verified: false });
  await expect.poll(() => smtp.to('new@example.org')).toHaveLength(1);
  expect(await signInAs({ sub: 'a', email, email_verified: true })).toEqual(first);

  expect(await signInAs({ sub: 'b', email, email_verified: true })).toBeUndefined();
  await expect(page.getByText('has not verified it')).toBeVisible();
  await expect.poll(() => smtp.to(email)).toHaveLength(1);
  await existing.post(linkIn(smtp.to(email)[0]).replace('/verify/', '/api/verifications/'));

  for (const claims of [{}, { email_verified: 'false' }]) {
    expect(await signInAs({ sub: 'b', email, ...claims })).toBeUndefined();
    await expect(page.getByText('did not confirm an email address')).toBeVisible();
  }
  expect(await signInAs({ sub: 'b' }, { email, email_verified: true })).toMatchObject({ email });
  expect(await signInAs({ sub: 'c', email, email_verified: true })).toBeUndefined();
  expect(await signInAs({ sub: 'b', iss: 'https://elsewhere.example', email })).toBeUndefined();
  await provider.stop();
});
