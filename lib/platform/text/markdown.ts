import MarkdownIt from 'markdown-it';

// Raw HTML is escaped and script links are dropped, so the result is safe to put in a page.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true });

markdown.core.ruler.push('fit_into_page', ({ tokens, env }) => {
  // The page has its own <h1>. Headings start at <h2> and skip no level, whatever was typed.
  const levels = [
    ...new Set(tokens.filter(({ type }) => type === 'heading_open').map(({ tag }) => tag)),
  ].sort();
  for (const token of tokens) {
    if (token.type.startsWith('heading_'))
      token.tag = `h${Math.min(levels.indexOf(token.tag) + 2, 6)}`;
    // Wide blocks scroll, which a keyboard can only do once they have the focus.
    if (['table_open', 'fence', 'code_block'].includes(token.type)) token.attrSet('tabindex', '0');
    if (env.trusted) continue;
    for (const child of token.children ?? []) {
      if (child.type === 'link_open') child.attrSet('rel', 'nofollow ugc noopener');
    }
  }
});

// An image from another site would tell that site who reads the page, so it becomes a link.
markdown.renderer.rules.image = (tokens, position) => {
  const source = markdown.utils.escapeHtml(String(tokens[position]?.attrGet('src') ?? ''));
  const label = markdown.utils.escapeHtml(tokens[position]?.content ?? '') || source;
  return `<a href="${source}" rel="nofollow ugc noopener">${label}</a>`;
};

/** `trusted` is for Turnout's own text, whose links search engines may follow. */
export function renderMarkdown(source: string, { trusted = false } = {}): string {
  return markdown.render(source, { trusted });
}
