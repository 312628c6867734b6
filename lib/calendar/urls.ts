import { settings } from '@/lib/config/settings';
import { eventPath } from '@/lib/events/paths';

/** What is read away from the site needs whole addresses. */
export const absoluteUrl = (path: string) => settings().siteUrl + path;

export const eventUrl = ({ slug }: { slug: string }) => absoluteUrl(eventPath(slug));
