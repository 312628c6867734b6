import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

// Liveness: it asks nothing of the database, because a restart would not bring that back.
export default route('/api/health/live', { GET: async () => ({ json: { status: 'ok' } }) });
