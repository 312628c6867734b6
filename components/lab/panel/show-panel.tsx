import type { AppProps } from 'next/app';
import type { ReactNode } from 'react';
import { probe } from '@/lib/platform/browser/probe';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import { LanguageContext } from '@/lib/platform/i18n/hooks';
import { toLocale } from '@/lib/platform/i18n/locales';
import { PAGE_API } from '@/lib/screens/lab/paths';
import type { Explanation } from '@/lib/tools/report/explain-page';
import { Panel, type LiveProps } from './panel';

type Router = AppProps['router'];

/** When the page now shown was asked for, by `performance.now()`. */
let openedAt = 0;
let latestProps: LiveProps | undefined;

function noteNavigation(_: string, { shallow }: { shallow: boolean }): void {
  if (!shallow) openedAt = performance.now();
}

/** pages/_app.tsx loads this, and calls it for each page, only where the lab's switch is on. */
export async function showPanel(
  pageProps: LiveProps,
  router: Router,
  show: (panel: ReactNode) => void,
): Promise<void> {
  function switchOff() {
    localStorage.removeItem('labPanel');
    // The browser tells only other tabs, and the lab's switch may be in this one.
    dispatchEvent(new Event('storage'));
    show(null);
  }

  // A skeleton is followed by its page, and the embedded list belongs to another site's page.
  if (router.isFallback || window !== top) return;
  if (!latestProps) router.events.on('routeChangeStart', noteNavigation);
  latestProps = pageProps;

  const locale = toLocale(router.locale);
  const route = router.pathname === '/_error' ? '/500' : router.pathname;
  // Only a cached page has a copy to look up. The path of any other may hold a secret.
  const isCached = router.components[router.route]?.__N_SSG;
  const shown = route.includes('[') ? router.asPath.replace(/[?#].*/, '') : route;
  const path = isCached ? shown : '';
  try {
    const page = await getJson<Explanation>(
      `${PAGE_API}?${new URLSearchParams({ route, path, locale })}`,
    );
    const opened = Date.now() - (performance.now() - openedAt);
    const times = { opened, rendered: page.ageMs === null ? null : Date.now() - page.ageMs };
    // A script cannot read the headers that its own page came with, so it asks once more.
    const again = await probe(location.href);
    if (latestProps !== pageProps || !localStorage.labPanel) return;
    show(
      <LanguageContext value={{ locale, messages: page.messages }}>
        <Panel key={openedAt} {...{ page, pageProps, times, again, openedAt, switchOff }} />
      </LanguageContext>,
    );
  } catch (error) {
    if ((error as RequestError).body?.code === 'lab_off') switchOff();
    else if (latestProps === pageProps) show(null);
  }
}
