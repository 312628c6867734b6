import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { mayGo } from '@/lib/features/mail-rules/rules';
import { collection } from '@/lib/platform/db/database';
import { indexes } from '@/lib/platform/db/indexes';
import { deliverMail, isMailDue } from '@/lib/platform/mail/deliver';

/** The collections and kinds of file in which an address stands. */
export async function placesOf(email) {
  while (await isMailDue()) await deliverMail(mayGo);
  const places = [];
  for (const name of Object.keys(indexes))
    if (JSON.stringify(await collection(name).find({}).toArray()).includes(email))
      places.push(name);
  const folder = process.env.TURNOUT_DATA_DIR;
  const saved = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.eml'));
  if (saved.some((file) => readFileSync(path.join(folder, file), 'utf8').includes(email)))
    places.push('.eml');
  return places.sort();
}
