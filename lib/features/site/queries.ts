import { signupMode, site } from '@/lib/platform/site/store';

/** None of the settings is secret. `signup` is the mode in force, whoever has chosen it. */
export const publicSite = () => ({ ...site(), signup: signupMode() });
