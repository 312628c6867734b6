import { Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

const notFound = () => Promise.reject(new Refusal(404, 'route_not_found'));

export default route('/api/*', {
  GET: notFound,
  POST: notFound,
  PUT: notFound,
  PATCH: notFound,
  DELETE: notFound,
});
