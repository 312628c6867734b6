import type { NextApiResponse } from 'next';
import { z } from 'zod';
import { localPath, withoutLocale } from '@/lib/platform/i18n/locales';
import { log } from '@/lib/platform/log/log';
import { servedLocales } from '@/lib/platform/site/languages';

const pagePath = z
  .string()
  .max(300)
  .transform((path) => withoutLocale(path).replace(/(?<=.)\/$/, ''))
  .refine((path) => /^\/$|^(?!\/(api|_next)(\/|$))(\/[\w-]+)+$/.test(path), 'not_a_page_path');

export const revalidateInput = z.object({ paths: z.array(pagePath).min(1).max(100) });

/** Renders a page anew in every language. It resolves to whether that worked, and never throws. */
export async function regenerate(response: NextApiResponse, path: string): Promise<boolean> {
  // `next dev` caches no page, and fails to find one whose path names a language.
  if (process.env.NODE_ENV === 'development') return true;
  try {
    await Promise.all(
      servedLocales().map((locale) => response.revalidate(localPath(locale, path))),
    );
    return true;
  } catch (error) {
    log().warn({ error }, 'a page could not be regenerated');
    return false;
  }
}
