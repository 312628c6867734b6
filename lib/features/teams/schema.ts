import { z } from 'zod';
import { roles } from '@/lib/features/accounts/roles';
import { email } from '@/lib/platform/http/fields';

export const invitationInput = z.object({ email, role: z.enum(roles) });
