import { route } from '@/lib/http/route';
import { openApiDocument } from '@/lib/openapi/document';

export const config = { api: { bodyParser: false } };

export default route('/api/openapi.json', {
  async GET(call) {
    call.sendFile(JSON.stringify(openApiDocument()), 'application/json; charset=utf-8', 300);
  },
});
