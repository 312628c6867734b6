import { z } from 'zod';
import { blankAs, line, paging } from '@/lib/platform/http/fields';

export const featuredInput = z.object({ featured: z.boolean() });
export const suspensionInput = z.object({ suspended: z.boolean() });
export const adminSearch = paging.extend({ q: blankAs(undefined, line(200).default('')) });
