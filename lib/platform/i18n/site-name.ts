import { processWide } from '@/lib/platform/config/process-wide';
import { meta } from '@/lib/platform/db/meta';

const DEFAULT_NAME = 'Turnout';
const site = processWide('siteName', () => ({ name: DEFAULT_NAME }));

/** As last read. It is read at start, and again whenever the whole site is announced as changed. */
export const siteName = () => site.name;

export async function readSiteName(): Promise<string> {
  return (site.name = (await meta.findOne({ _id: 'siteName' }))?.value ?? DEFAULT_NAME);
}
