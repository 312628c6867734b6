import { route } from '@/lib/platform/http/route';
import { openApiDocument } from '@/lib/tools/openapi/document';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(siteApi.description, {
  async GET(call) {
    call.sendFile(JSON.stringify(openApiDocument()), 'application/json; charset=utf-8', 0);
  },
});
