import type { NextApiResponse } from 'next';
import { processWide } from '@/lib/platform/config/process-wide';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { regenerate } from '@/lib/platform/page-cache/regenerate';
import { specimenPath } from './paths';
import { LAB, raiseVersion } from './version';

const postponed = processWide('labExpiry', () => ({
  timer: undefined as NodeJS.Timeout | undefined,
}));

/** Raises the version, and has the on-demand specimen rendered anew. Resolves to the new version. */
export async function changeData(response: NextApiResponse): Promise<number> {
  const { version, fault } = await raiseVersion();
  clearTimeout(postponed.timer);
  // When `res.revalidate` fails, Next keeps the old page. The lab is there to show that, so the
  // tag, which would drop the page on every instance, expires only once the source is back.
  if (fault?.kind === 'failing')
    postponed.timer = setTimeout(() => void expirePages(LAB), fault.msLeft).unref();
  else await expirePages(LAB);
  await regenerate(response, specimenPath('on-demand'));
  return version;
}
