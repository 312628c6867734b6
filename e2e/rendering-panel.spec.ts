import { expect, expectAccessible, test, visit } from './support/fixtures';
import { loadedScripts } from './support/report';

test.skip(({ mongodb }) => Boolean(mongodb), 'The panel is the same on both databases');

test('with the lab’s switch every page explains itself, and without it none of that loads', async ({
  page,
  site,
}) => {
  const { slug } = await (await site.organiser()).createEvent({ capacity: 5 });
  const panel = page.getByRole('complementary', { name: 'How this page is rendered' });
  const fact = (name) => panel.locator(`dt:text-is("${name}") + dd`);
  async function scriptsWithPanel() {
    const texts = (await loadedScripts(page)).map((path) => site.visitor().get(path));
    return (await Promise.all(texts)).filter(({ text }) => text.includes('askedAgain')).length;
  }

  await page.goto(`/events/${slug}`, { waitUntil: 'networkidle' });
  expect(await scriptsWithPanel()).toBe(0);

  // This loads the proxy, whose bundle has its own copy of the cache handler.
  await site.visitor().get('/dashboard');
  await visit(page, '/rendering');
  await page.getByRole('button', { name: 'Show the panel' }).click();
  await expect(panel).toContainText('getServerSideProps runs for every request');

  await visit(page, `/events/${slug}`);
  await expect(panel.locator('summary').first()).toHaveText('On-demand ISR HIT');
  await expect(fact('Rendered')).toContainText(/\d+ s before this visit/);
  await expect(fact('Expires')).toContainText(new RegExp(`When the clock.*site, event:${slug}`));
  await expect(fact('SWR since')).toContainText(`/api/events/${slug}/seats`);
  await expect(fact('File')).toHaveText('pages/events/[slug]/index.tsx');
  await panel.getByText('Its data function').click();
  await expect(panel.locator('pre')).toContainText('liveProps(context');
  await expectAccessible(page);
  expect(await scriptsWithPanel()).toBe(1);

  // It follows client-side transitions.
  await panel.locator('summary').first().click();
  await page.getByRole('link', { name: 'Guides' }).click();
  await expect(fact('File')).toHaveText('pages/guides/index.tsx');
  await panel.locator('summary').first().click();
  await expect(fact('SWR since')).toHaveText('Nothing so far');

  await visit(page, '/de');
  await expect(page.getByText(/s vor diesem Besuch|für diesen Besuch oder/)).toBeVisible();
  await visit(page, '/de/rendering/static');
  await expect(page.getByText(/, vom Build$/)).toBeVisible();
  await page.getByRole('button', { name: 'Panel ausschalten' }).click();
  await page.reload({ waitUntil: 'networkidle' });
  expect(await scriptsWithPanel()).toBe(0);
});
