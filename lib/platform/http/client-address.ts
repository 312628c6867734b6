import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { settings } from '@/lib/platform/config/settings';

/** One IPv6 customer has a whole /64, so that is what counts as their address. */
function network(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address.replace(/^::ffff:/i, '');
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}

/** Each trusted proxy appends its peer to X-Forwarded-For. Earlier entries can be forged. */
export function clientAddress({ headers, socket }: IncomingMessage): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  const hops = [...forwarded, socket.remoteAddress ?? ''].map((hop) => hop.trim()).filter(Boolean);
  return network(hops[Math.max(hops.length - 1 - settings().trustedProxies, 0)] ?? '');
}
