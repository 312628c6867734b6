import { eventPath } from '@/lib/events/paths';
import { siteAddress } from '@/lib/http/site-link';

export const eventUrl = ({ slug }: { slug: string }) => siteAddress(eventPath(slug));
