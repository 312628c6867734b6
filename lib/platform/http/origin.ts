import type { IncomingMessage } from 'node:http';
import { settings } from '@/lib/platform/config/settings';
import { Refusal } from './refusal';

/**
 * Refuses a write that another site made a browser send. A request that says nothing about where
 * it comes from is a script's, and carries no cookie that its sender does not already have.
 */
export function requireSameOrigin({ headers }: IncomingMessage): void {
  const { ownOrigins, siteUrl } = settings();
  const allowed =
    headers.origin === undefined
      ? !['cross-site', 'same-site'].includes(headers['sec-fetch-site'] ?? '')
      : ownOrigins.includes(headers.origin);
  if (!allowed) throw new Refusal(403, 'cross_origin', { values: { siteUrl } });
}
