import { generatedCover } from '@/lib/covers/generated';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/covers/:file', {
  async GET({ request, response }) {
    response.setHeader('Content-Type', 'image/svg+xml');
    response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
    response.send(generatedCover(String(request.query.file).replace(/\.svg$/, '')));
  },
});
