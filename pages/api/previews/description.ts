import { requireAccount } from '@/lib/accounts/session';
import { descriptionInput } from '@/lib/events/schema';
import { route } from '@/lib/http/route';
import { renderMarkdown } from '@/lib/text/markdown';

export const config = { api: { bodyParser: false } };

export default route('/api/previews/description', {
  async POST(call) {
    await requireAccount(call.request);
    const { description } = await call.body(descriptionInput);
    return { json: { html: renderMarkdown(description ?? '') } };
  },
});
