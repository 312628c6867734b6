import { Head, Html, Main, NextScript, type DocumentProps } from 'next/document';
import { atomPath } from '@/lib/screens/feeds/paths';
import { toLocale } from '@/lib/platform/i18n/locales';

/**
 * Next starts a page with an inline script, which the content security policy forbids. This gives
 * the same facts, as data, to the script of lib/tools/bundle/start-script.js, which also holds the
 * router's manifests.
 */
class HeadWithoutInlineScript extends Head {
  override getScripts(files: Parameters<Head['getScripts']>[0]) {
    const { buildManifest, __NEXT_DATA__: data } = this.context;
    const scripts = super.getScripts(files);
    if (process.env.NODE_ENV !== 'production') return scripts;

    const manifests = `/_next/static/${data.buildId}/`;
    const entries = ['/_app', data.page].flatMap(
      (page) => buildManifest.pagesChunkGroupBootstrapParams?.[page] ?? [],
    );
    const start = (
      <script
        key="start"
        src={`${manifests}_buildManifest.js`}
        data-entries={JSON.stringify(entries)}
        defer
      />
    );
    return [start, ...scripts.filter(({ props: { src } }) => src && !src.startsWith(manifests))];
  }
}

export default function Document({ locale }: DocumentProps) {
  return (
    <Html>
      <HeadWithoutInlineScript>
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
