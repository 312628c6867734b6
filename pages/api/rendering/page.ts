import { route } from '@/lib/platform/http/route';
import { requireLab } from '@/lib/screens/lab/version';
import { explainPage, pageQuery } from '@/lib/tools/report/explain-page';

export const config = { api: { bodyParser: false } };

export default route('/api/rendering/page', {
  async GET(call) {
    requireLab();
    return { json: await explainPage(call.query(pageQuery), call.locale) };
  },
});
