import { settings } from '@/lib/platform/config/settings';
import { requireBearer } from '@/lib/platform/http/bearer';
import { route } from '@/lib/platform/http/route';
import { readMetrics } from '@/lib/tools/server/status';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(siteApi.metrics, {
  async GET({ request, response }) {
    requireBearer(request, 'TURNOUT_METRICS_TOKEN', settings().metricsToken);
    response.setHeader('Content-Type', 'text/plain; version=0.0.4; charset=utf-8');
    response.send(await readMetrics());
  },
});
