import { freshness } from '@/lib/platform/page-cache/freshness';
import { routesUnder } from './api';

/** Every page outside the rendering lab, whose specimens need a build. */
export const pageRoutes = () =>
  routesUnder('').filter((route) => !/^\/(api\/|rendering|_)/.test(route));

/** What Next would get from a page's loader for this client. A page without one has no props. */
export async function loadPage(client, route: string, params = {}, query = {}) {
  const { getServerSideProps, getStaticProps } = await import(`@/pages${route}`.replace(/\/$/, ''));
  const req = { headers: {}, cookies: Object.fromEntries(client.cookies) };
  const context = { req, res: { setHeader() {} }, params, query, resolvedUrl: route };
  const result = (await (getServerSideProps ?? getStaticProps)?.(context)) ?? { props: {} };
  // Next's cache handler would do this, and a write waits for it.
  if (result.props?.stamp) freshness.finishRender(result.props.stamp);
  return result;
}
