import type { RequestListener } from 'node:http';
import { addHookAliases } from 'next/dist/server/require-hook';
import { appRoot } from '@/lib/platform/config/settings';

/** Starts Next on the production build, and through `instrumentation.ts` the site. */
export async function startNext(hostname: string, port: number): Promise<RequestListener> {
  // Next and React choose their production builds as they load.
  Object.assign(process.env, { NODE_ENV: 'production' });
  // Next renders with React's build for edge runtimes, which encodes each tag and attribute by itself.
  addHookAliases([['react-dom/server.edge', require.resolve('react-dom/server.node')]]);
  const { default: next } = await import('next');
  const app = next({ dev: false, dir: appRoot(), hostname, port });
  await app.prepare();
  return app.getRequestHandler();
}
