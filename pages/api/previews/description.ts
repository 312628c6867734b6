import { requireAccount } from '@/lib/features/accounts/session';
import { descriptionInput } from '@/lib/features/events/description';
import { route } from '@/lib/platform/http/route';
import { renderMarkdown } from '@/lib/platform/text/markdown';

export const config = { api: { bodyParser: false } };

export default route('/api/previews/description', {
  async POST(call) {
    await requireAccount(call.request);
    const { description } = await call.body(descriptionInput);
    return { json: { html: renderMarkdown(description ?? '') } };
  },
});
