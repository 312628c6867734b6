import { Head, Html, Main, NextScript, type DocumentProps } from 'next/document';
import { atomPath } from '@/lib/feeds/paths';
import { toLocale } from '@/lib/i18n/locales';

export default function Document({ locale }: DocumentProps) {
  return (
    <Html>
      <Head>
        <link rel="icon" href="/icon.svg" type="image/svg+xml" />
        <link rel="apple-touch-icon" href="/apple-touch-icon.png" />
        <link rel="alternate" href={atomPath(toLocale(locale))} type="application/atom+xml" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
