import Head from 'next/head';
import { useRouter } from 'next/router';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath, type Locale } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';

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
  const site = useIdentity();
  const locale = useLocale();
  const { asPath } = useRouter();
  const here = path ?? asPath.replace(/[?#].*/, '');
  const urlIn = (language: Locale) => site.url + localPath(language, pathIn(language, here, site));
  const summary = description ?? site.description;
  const picture = image ?? site.preview;

  return (
    <Head>
      <title>{site.name ? `${title} · ${site.name}` : title}</title>
      <meta name="description" content={summary} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={summary} />
      <meta property="og:site_name" content={site.name} />
      <meta property="og:url" content={urlIn(locale)} />
      {picture && <meta property="og:image" content={site.url + picture} />}
      {picture && <meta name="twitter:card" content="summary_large_image" />}
      {noindex && <meta name="robots" content="noindex" />}
      <link rel="canonical" href={urlIn(locale)} />
      {site.locales.map((language) => (
        <link key={language} rel="alternate" hrefLang={language} href={urlIn(language)} />
      ))}
      <link rel="alternate" hrefLang="x-default" href={urlIn(site.defaultLocale)} />
    </Head>
  );
}
