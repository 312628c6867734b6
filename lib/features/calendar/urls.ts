import { eventPath } from '@/lib/features/events/paths';
import { siteAddress } from '@/lib/platform/http/site-link';

export const eventUrl = ({ slug }: { slug: string }) => siteAddress(eventPath(slug));
