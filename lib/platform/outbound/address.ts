import { problem, webAddress } from '@/lib/platform/http/fields';
import { isPlainlyPrivate } from './guard';

/** An address that a user types for the site itself to call. */
export const outboundAddress = webAddress.refine(
  (value) => !URL.canParse(value) || !isPlainlyPrivate(new URL(value)),
  problem('outbound_private'),
);
