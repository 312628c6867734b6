import type { RequestListener } from 'node:http';
import { appRoot } from '@/lib/platform/config/settings';

/** Starts Next on the production build, and through `instrumentation.ts` the site. */
export async function startNext(hostname: string, port: number): Promise<RequestListener> {
  // Next and React choose their production builds as they load.
  Object.assign(process.env, { NODE_ENV: 'production' });
  const { default: next } = await import('next');
  const app = next({ dev: false, dir: appRoot(), hostname, port });
  await app.prepare();
  return app.getRequestHandler();
}
