import { z } from 'zod';
import { roles } from '@/lib/events/schema';
import { email } from '@/lib/http/fields';

export const invitationInput = z.object({ email, role: z.enum(roles) });
