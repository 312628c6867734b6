import { unescape } from 'node:querystring';
import { z } from 'zod';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { catalogues } from '@/lib/platform/i18n/messages';
import { renderedAt } from '@/lib/platform/page-cache/rendered-at';
import { highlight } from '@/lib/platform/text/highlight';
import { runningBuild } from './running-build';

export const pageQuery = z.object({ route: z.string().max(200), path: z.string().max(500) });

// next.config.js reads the files, so this is the code that was built.
const dataFunctions = new Map<string, { file: string; code: string | null }>(
  Object.entries(JSON.parse(process.env.DATA_FUNCTIONS ?? '{}')),
);

/** What the lab's panel says about a page, apart from what the page's own props tell it. */
export async function explainPage({ route, path }: z.output<typeof pageQuery>, locale: Locale) {
  const source = dataFunctions.get(route);
  if (!source) throw new Refusal(404, 'not_found');
  const row = (await runningBuild())?.routes.find((built) => built.route === route);
  const isFromBuild = row?.strategy === 'static';
  const at = isFromBuild
    ? Date.parse(process.env.BUILT_AT ?? '')
    : renderedAt(locale, unescape(path));
  return {
    file: source.file,
    codeHtml: source.code && highlight(source.code, 'tsx'),
    /** Null in development. */
    build: row
      ? { strategy: row.strategy, revalidate: row.revalidate, fallback: row.fallback }
      : null,
    /** An age, because the browser's clock may differ from the server's. */
    ageMs: at ? Date.now() - at : null,
    messages: { labPanel: catalogues[locale].labPanel },
  };
}
export type Explanation = Awaited<ReturnType<typeof explainPage>>;
