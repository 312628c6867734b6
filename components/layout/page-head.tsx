import Head from 'next/head';
import { useRouter } from 'next/router';
import { createContext, useContext } from 'react';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { locales, localPath, type Locale } from '@/lib/platform/i18n/locales';

export const SiteUrlContext = createContext<string | undefined>(undefined);

interface Props {
  title: string;
  description?: string | null;
  /** The canonical path, where the page can be reached under several. */
  path?: string;
  /** The path of the image for link previews. */
  image?: string;
  /** Keeps the page out of search engines. */
  noindex?: boolean;
}

export function PageHead({ title, description, path, image, noindex }: Props) {
  const t = useMessages('layout');
  const locale = useLocale();
  const { asPath } = useRouter();
  // A page from the build cannot know SITE_URL, so its links are relative until it has loaded.
  const browserOrigin = useBrowserValue(() => location.origin);
  const origin = useContext(SiteUrlContext) ?? browserOrigin ?? '';
  const urlIn = (language: Locale) =>
    origin + localPath(language, path ?? asPath.replace(/[?#].*/, ''));
  const summary = description ?? t('description');

  return (
    <Head>
      <title>{`${title} · ${t('siteName')}`}</title>
      <meta name="description" content={summary} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={summary} />
      <meta property="og:site_name" content={t('siteName')} />
      <meta property="og:url" content={urlIn(locale)} />
      {image && <meta property="og:image" content={origin + image} />}
      {image && <meta name="twitter:card" content="summary_large_image" />}
      {noindex && <meta name="robots" content="noindex" />}
      <link rel="canonical" href={urlIn(locale)} />
      {locales.map((language) => (
        <link key={language} rel="alternate" hrefLang={language} href={urlIn(language)} />
      ))}
      <link rel="alternate" hrefLang="x-default" href={urlIn('en')} />
    </Head>
  );
}
