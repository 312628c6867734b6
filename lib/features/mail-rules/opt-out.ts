import { collection } from '@/lib/platform/db/database';
import { isSigned, sign } from '@/lib/platform/db/signature';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteAddress, siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import type { Outgoing } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { hashOf } from '@/lib/platform/text/hash';
import { optOutApi, optOutPath } from './paths';

/** A list that one can opt out of is this, or else an account's id, for that organiser's messages. */
export const NOTIFICATIONS = 'notifications';

/** It holds only a digest of the address, so it can outlast erasure and go on protecting them. */
const optOuts = collection<{ _id: string; list: string }>('mailOptOuts');

/** `who` is an address or, where the choice must outlast a change of address, an account's id. */
export function optOutIdOf(list: string, who: string): string {
  const digest = hashOf(`${list}:${addressKey(who)}`, 'hex');
  return `${list}-${digest.slice(0, 32)}`;
}

const listOf = (optOutId: string) => optOutId.slice(0, optOutId.lastIndexOf('-'));

export async function hasOptedOut(_id: string): Promise<boolean> {
  return (await optOuts.findOne({ _id })) !== null;
}

export async function setOptedOut(_id: string, optedOut: boolean): Promise<void> {
  if (optedOut) await optOuts.updateOne({ _id }, { $set: { list: listOf(_id) } }, { upsert: true });
  else await optOuts.deleteOne({ _id });
}

export async function forgetOptOuts(list: string): Promise<void> {
  await optOuts.deleteMany({ list });
}

/** Gives a mail the link and the headers by which its recipient can leave `list`. */
export async function withOptOut(mail: Outgoing, list: string, who = mail.to): Promise<Outgoing> {
  const { locale, letter } = mail;
  const optOutId = optOutIdOf(list, who);
  const token = optOutId + (await sign('opt-out', optOutId));
  const t = translator(locale, 'mailRules');
  const unsubscribe = {
    label: t(list === NOTIFICATIONS ? 'stopNotifications' : 'stopMessages'),
    url: siteLink(locale, optOutPath(token)),
    oneClickUrl: siteAddress(optOutApi(token)),
  };
  return { ...mail, optOutId, letter: { ...letter, unsubscribe } };
}

/** The opt-out that a mailed link stands for. Its token is the id and a signature of 32 characters. */
export async function requireOptOut(token: string): Promise<{ id: string; list: string }> {
  const id = token.slice(0, -32);
  if (!(await isSigned('opt-out', id, token.slice(-32)))) throw new Refusal(404, 'link_invalid');
  return { id, list: listOf(id) };
}
