import { createContext, useContext } from 'react';
import { firstLocales } from '@/lib/platform/i18n/locales';
import type { Identity } from '@/lib/platform/site/identity';

/** For HTML from the build, which cannot know whose site it is. It shows no name and no colour. */
export const unknownSite: Identity = {
  name: '',
  url: '',
  tagline: '',
  description: '',
  theme:
    'html:root{--accent:var(--text);--accent-hover:var(--muted);--accent-soft:var(--sunken);--glow:#0000;--glow-warm:#0000}',
  icon: '/icon.svg',
  logo: null,
  preview: null,
  locales: firstLocales,
  defaultLocale: 'en',
  timeZone: null,
  navigation: [],
  footer: [],
  formLinks: [],
};

export const IdentityContext = createContext(unknownSite);
export const useIdentity = () => useContext(IdentityContext);
