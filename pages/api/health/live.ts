import { route } from '@/lib/platform/http/route';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

// Liveness: it asks nothing of the database, because a restart would not bring that back.
export default route(siteApi.liveness, { GET: async () => ({ json: { status: 'ok' as const } }) });
