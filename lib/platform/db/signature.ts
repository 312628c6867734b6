import { createHmac, timingSafeEqual } from 'node:crypto';
import { siteSecret } from './meta';

/** Signs `value` with the site's secret. The signature is valid for this purpose only. */
export async function sign(purpose: string, value: string): Promise<string> {
  return createHmac('sha256', await siteSecret())
    .update(`${purpose}:${value}`)
    .digest('base64url')
    .slice(0, 32);
}

export async function isSigned(
  purpose: string,
  value: string,
  signature: unknown,
): Promise<boolean> {
  const [expected, given] = [
    Buffer.from(await sign(purpose, value)),
    Buffer.from(typeof signature === 'string' ? signature : ''),
  ];
  return expected.length === given.length && timingSafeEqual(expected, given);
}
