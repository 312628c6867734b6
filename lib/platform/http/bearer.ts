import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal';

export const bearerOf = ({ headers }: IncomingMessage) =>
  /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];

/** For a route that a setting opens. While that is unset, the route does not exist. */
export function requireBearer(request: IncomingMessage, setting: string, secret?: string): void {
  if (!secret) throw new Refusal(404, 'route_off', { values: { setting } });
  const digest = (text: string) => createHash('sha256').update(text).digest();
  if (!timingSafeEqual(digest(bearerOf(request) ?? ''), digest(secret))) {
    throw new Refusal(401, 'wrong_bearer', { headers: { 'WWW-Authenticate': 'Bearer' } });
  }
}
