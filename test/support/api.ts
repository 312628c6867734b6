import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { apiResolver } from 'next/dist/server/api-utils/node/api-resolver';
import { getRouteMatcher } from 'next/dist/shared/lib/router/utils/route-matcher';
import { getRouteRegex } from 'next/dist/shared/lib/router/utils/route-regex';
import { getSortedRoutes } from 'next/dist/shared/lib/router/utils/sorted-routes';
import { forgetSettings } from '@/lib/platform/config/settings';
import { Client } from './client';

const pages = path.join(__dirname, '..', '..', 'pages');

/** Every route under a folder of pages/, most specific first. */
export function routesUnder(folder: string): string[] {
  const files = readdirSync(path.join(pages, folder), { recursive: true, encoding: 'utf8' });
  return getSortedRoutes(
    files
      .filter((file) => /\.tsx?$/.test(file))
      .map(
        (file) =>
          path.posix
            .join('/', folder, file.replaceAll(path.sep, '/'))
            .replace(/(\/index)?\.tsx?$/, '') || '/',
      ),
  );
}

/** Serves the real API routes over HTTP, through Next's own resolver, for the tests of one file. */
export function serveApi() {
  const routes = routesUnder('api').map((route) => ({
    route,
    match: getRouteMatcher(getRouteRegex(route)),
  }));
  // On a busy machine, a connection that is closed for being idle may just have been used again.
  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const { route, match } = routes.find(({ match }) => match(url.pathname));
    const query = { ...Object.fromEntries(url.searchParams), ...match(url.pathname) };
    await apiResolver(request, response, query, await import(path.join(pages, route)), {}, true);
  });
  const site = {
    url: '',
    visitor: () => new Client(site),
    organiser: (name?) => new Client(site).signUp(name),
  };

  beforeAll(async () => {
    await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 1024 }), 'listening');
    process.env.PORT = String(server.address().port);
    site.url = `http://127.0.0.1:${process.env.PORT}`;
    forgetSettings();
  });

  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  return site;
}
