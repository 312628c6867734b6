import type { GetServerSidePropsContext, GetStaticPropsContext } from 'next';
import { settings } from '@/lib/platform/config/settings';
import { locales, toLocale } from '@/lib/platform/i18n/locales';
import { messagesFor, type Namespace } from '@/lib/platform/i18n/messages';
import { siteMessages } from '@/lib/platform/i18n/site-messages';
import { freshness } from '@/lib/platform/page-cache/freshness';
import { readSource } from './data-source';
import { IDS_BUILT_AHEAD, LAST_ID } from './limits';
import { FIRST_VERSION, snapshotOf, type Renderer } from './snapshot';
import { LAB } from './version';

type Context = GetStaticPropsContext | GetServerSidePropsContext;

const namespaces: Namespace[] = ['labSpecimen', 'form'];
const renderers = { build: 'build', stale: 'cache', 'on-demand': 'onDemand' } as const;

function rendererOf(context: Context): Renderer {
  if ('req' in context || context.draftMode) return 'request';
  return renderers[context.revalidateReason ?? 'stale'];
}

const isKnownId = (id: unknown) => /^[1-9]\d*$/.test(String(id)) && Number(id) <= LAST_ID;

export const pathsBuiltAhead = locales.flatMap((locale) =>
  IDS_BUILT_AHEAD.map((id) => ({ locale, params: { id: String(id) } })),
);

/** What every specimen's data function returns. A build reads neither database nor settings. */
export async function specimenProps(context: Context, { withDraft = false } = {}) {
  const locale = toLocale(context.locale);
  const by = rendererOf(context);
  if (by === 'build') {
    const snapshot = snapshotOf({ version: FIRST_VERSION, locale, by });
    return { props: { snapshot, messages: messagesFor(locale, namespaces) } };
  }

  if (!settings().lab || !isKnownId(context.params?.id ?? 1)) {
    // Without a time of its own, a cached page's 404 may be kept for a year.
    return { notFound: true as const, ...(!('req' in context) && { revalidate: 1 }) };
  }
  const version = await readSource();
  // Next logs what a data function throws. A fault that a visitor asked for needs no stack there.
  if (!version)
    throw Object.assign(new Error('The rendering lab is simulating a failure.'), { stack: '' });
  const snapshot = snapshotOf({ version, locale, by, withDraft });
  // A specimen may be cached for good, so it must not hold a name that can change. See `LabIdentity`.
  return { props: { snapshot, messages: siteMessages(locale, namespaces) } };
}

/**
 * With a stamp, as the site's own pages have. `res.revalidate` alone would miss other instances,
 * could join a render that began before the change, and would be forgotten in a restart.
 */
export async function stampedSpecimenProps(context: GetStaticPropsContext) {
  const stamp = freshness.startRender([LAB]);
  stamp.isSpecimen = true;
  const result = await specimenProps(context).catch((error) => {
    freshness.finishRender(stamp);
    throw error;
  });
  if (!result.props || process.env.NODE_ENV === 'development') freshness.finishRender(stamp);
  return result.props ? { props: { ...result.props, stamp } } : result;
}
