import type { Agent } from 'node:http';
import ipaddr from 'ipaddr.js';
import { useAgent as filteringAgent } from 'request-filtering-agent';
import { settings } from '@/lib/platform/config/settings';

/** Whether the operator has admitted the host, alone or with this port. */
function isAdmitted({ hostname, port, protocol }: URL): boolean {
  const withPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return settings().allowedHosts.some((host) => host === hostname || host === withPort);
}

/**
 * An agent that judges the very address that it connects to, after DNS, so a name cannot give one
 * answer to a check and another to the connection. It keeps no connection for a later request.
 */
export function agentFor(url: URL): Agent {
  return filteringAgent(url.href, { allowPrivateIPAddress: isAdmitted(url) });
}

/** The library's errors have no code. */
export const isRefusedByAgent = (error: Error) => /is not allowed\. Because/.test(error.message);

/** What shows without DNS, so that a form can say so at once. Only `agentFor` is the guard. */
export function isPlainlyPrivate(url: URL): boolean {
  if (isAdmitted(url)) return false;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (ipaddr.isValid(host)) return ipaddr.parse(host).range() !== 'unicast';
  return /(^|\.)localhost\.?$/.test(host);
}
