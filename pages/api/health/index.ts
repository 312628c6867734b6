import { route } from '@/lib/platform/http/route';
import { readHealth } from '@/lib/tools/server/status';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

// Readiness: 503 while the database is away.
export default route(siteApi.health, { GET: async () => ({ json: await readHealth() }) });
