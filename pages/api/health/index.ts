import { route } from '@/lib/platform/http/route';
import { readHealth } from '@/lib/tools/server/status';

export const config = { api: { bodyParser: false } };

// Readiness: 503 while the database is away.
export default route('/api/health', { GET: async () => ({ json: await readHealth() }) });
