import { z } from 'zod';
import { roles } from '@/lib/features/events/schema';
import { email } from '@/lib/platform/http/fields';

export const invitationInput = z.object({ email, role: z.enum(roles) });
