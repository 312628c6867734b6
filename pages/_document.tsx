import { Head, Html, Main, NextScript, type DocumentProps } from 'next/document';
import { atomPath } from '@/lib/screens/feeds/paths';
import { toLocale } from '@/lib/platform/i18n/locales';

/**
 * Next starts a page with an inline script, which the content security policy forbids. This gives
 * the same facts to a script file, as data.
 */
class HeadWithoutInlineScript extends Head {
  override getScripts(files: Parameters<Head['getScripts']>[0]) {
    const { buildManifest, __NEXT_DATA__: data } = this.context;
    const entries = ['/_app', data.page].flatMap(
      (page) => buildManifest.pagesChunkGroupBootstrapParams?.[page] ?? [],
    );
    const start = (
      <script
        key="start"
        src={`/start-page.js?${data.buildId}`}
        data-entries={JSON.stringify(entries)}
        defer
      />
    );
    return super.getScripts(files).map((script) => (script.props.src ? script : start));
  }
}

export default function Document({ locale }: DocumentProps) {
  return (
    <Html>
      <HeadWithoutInlineScript>
        <link rel="icon" href="/icon.svg" type="image/svg+xml" />
        <link rel="apple-touch-icon" href="/apple-touch-icon.png" />
        <link rel="alternate" href={atomPath(toLocale(locale))} type="application/atom+xml" />
      </HeadWithoutInlineScript>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
