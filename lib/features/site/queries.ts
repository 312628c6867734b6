import { offeredLocales } from '@/lib/platform/site/languages';
import { picturePath } from '@/lib/platform/site/pictures';
import { signupMode, site } from '@/lib/platform/site/store';

/** None of the settings is secret. `signup` is the mode in force, whoever has chosen it. */
export function publicSite() {
  const { logo, icon, servedLocales, ...rest } = site();
  return {
    ...rest,
    logo: logo && picturePath('logo.png'),
    icon: icon && picturePath('icon.png'),
    locales: offeredLocales(),
    signup: signupMode(),
  };
}
