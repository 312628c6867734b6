import type { AppProps } from 'next/app';
import localFont from 'next/font/local';
import Head from 'next/head';
import { use, useEffect, useState, type ReactNode } from 'react';
import type { LiveProps } from '@/components/lab/panel/panel';
import type { Page } from '@/components/layout/page';
import { SiteLayout } from '@/components/layout/site-layout';
import type { PageBasics } from '@/lib/platform/http/page-basics';
import { LanguageContext } from '@/lib/platform/i18n/hooks';
import { toLocale } from '@/lib/platform/i18n/locales';
import { IdentityContext, unknownSite } from '@/lib/platform/site/hooks';
import '@/styles/globals.scss';

// Both files are cut down to the weights in use, which saves a quarter of their size.
const latin = localFont({
  src: '../public/fonts/plus-jakarta-sans-latin-wght-normal.woff2',
  weight: '400 800',
});

// Fetched only by pages that have such letters, as in Polish, Czech or Turkish names.
const latinExtended = localFont({
  src: '../public/fonts/plus-jakarta-sans-latin-ext-wght-normal.woff2',
  weight: '400 800',
  preload: false,
  adjustFontFallback: false,
  declarations: [
    { prop: 'unicode-range', value: 'U+0100-0130, U+0132-0151, U+0154-024F, U+1E00-1EFF' },
  ],
});

const fontFamily = `${latinExtended.style.fontFamily}, ${latin.style.fontFamily}, system-ui, sans-serif`;
const withSiteLayout = (page: ReactNode) => <SiteLayout>{page}</SiteLayout>;
const asItIs = (page: ReactNode) => page;

type Props = AppProps<Partial<PageBasics> & LiveProps & { placeholder?: true }> & {
  Component: Page;
};

export default function App({ Component, pageProps, router }: Props) {
  // The rendering lab's panel. Without its switch, a visitor loads only this check.
  const [panel, setPanel] = useState<ReactNode>();
  useEffect(() => {
    try {
      if (localStorage.labPanel)
        void import('@/components/lab/panel/show-panel').then((module) =>
          module.showPanel(pageProps, router, setPanel),
        );
    } catch {
      // The browser refuses storage.
    }
  }, [pageProps, router]);
  // What the build leaves for a page that shows site data. See `liveProps`.
  if (pageProps.placeholder) return null;

  const identity = pageProps.identity ?? unknownSite;
  const locale = toLocale(router.locale);
  // Until imported messages arrive, React keeps the server's HTML or the previous page on screen.
  const messages =
    pageProps.messages ?? (Component.messages ? use(Component.messages(locale)) : {});
  // `DashboardLayout` brings a header of its own, which visitors' pages need not download.
  const inDashboard = router.pathname.startsWith('/dashboard');
  const getLayout = Component.getLayout ?? (inDashboard ? asItIs : withSiteLayout);

  return (
    <LanguageContext value={{ locale, messages }}>
      <IdentityContext value={identity}>
        <Head>
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <link rel="icon" href={identity.icon} type="image/svg+xml" />
        </Head>
        <div style={{ fontFamily }}>
          {getLayout(<Component {...pageProps} />)}
          {panel}
        </div>
      </IdentityContext>
    </LanguageContext>
  );
}
