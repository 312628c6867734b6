import { processWide } from '@/lib/platform/config/process-wide';
import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { sitePages, type SitePage } from './pages';
import { siteSchema, type Site } from './schema';

// A setting is one document, such as `siteName`, so changes to different ones cannot undo each other.
const stored = collection<{ _id: string; value: unknown }>('meta');
export const settingIdOf = (field: string) =>
  `site${field.charAt(0).toUpperCase()}${field.slice(1)}`;
const fields = Object.keys(siteSchema.shape);

const memory = processWide('site', () => ({
  site: siteSchema.parse({}),
  pages: [] as SitePage[],
  started: 0,
  applied: 0,
}));

/** As last read: at start, and again whenever the whole site is announced as changed. */
export const site = (): Site => memory.site;

/** By name, and read together with the settings: every footer shows their titles. */
export const writtenPages = () => memory.pages;

/** False while a site that was started without its database is still waiting for it. */
export const siteIsKnown = () => memory.applied > 0;

export async function readSite(): Promise<void> {
  const turn = ++memory.started;
  const documents = await stored.find({ _id: { $in: fields.map(settingIdOf) } }).toArray();
  const pages = await sitePages.find({ _id: { $gt: '' } }, { sort: { _id: 1 } }).toArray();
  const values = new Map(documents.map(({ _id, value }) => [_id, value]));
  // Of two reads that overlap, the one that began later has the newer settings.
  if (turn < memory.applied) return;
  memory.applied = turn;
  memory.pages = pages;
  memory.site = siteSchema.parse(
    Object.fromEntries(fields.map((field) => [field, values.get(settingIdOf(field))])),
  );
}

/** A write or a job must not act on the defaults, such as open sign-up, in place of the settings. */
export async function requireSite(): Promise<void> {
  if (!siteIsKnown()) await readSite();
}

/** The caller must read the site again and expire it whole, which makes other instances do so. */
export async function writeSite(changes: Partial<Site>): Promise<void> {
  for (const [field, value] of Object.entries(changes)) {
    if (value !== undefined)
      await stored.updateOne({ _id: settingIdOf(field) }, { $set: { value } }, { upsert: true });
  }
}

/** Whether TURNOUT_SIGNUP is set, and so overrides the administrator's choice. */
export const signupIsFixed = () => Boolean(process.env.TURNOUT_SIGNUP);

export const signupMode = (): Site['signup'] =>
  signupIsFixed() ? settings().signup : site().signup;
