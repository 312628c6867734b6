import { route } from '@/lib/platform/http/route';
import { openApiDocument } from '@/lib/tools/openapi/document';

export const config = { api: { bodyParser: false } };

export default route('/api/openapi.json', {
  async GET(call) {
    call.sendFile(JSON.stringify(openApiDocument()), 'application/json; charset=utf-8', 300);
  },
});
