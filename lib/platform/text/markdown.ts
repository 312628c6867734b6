import { LRUCache } from 'lru-cache';
import MarkdownIt from 'markdown-it';
import { Meter, metered, TooComplex } from './markdown-meter';

interface Trusted {
  trusted?: boolean;
  /** Turns a block of code into HTML. It applies to trusted text only. */
  highlight?(code: string, language: string): string;
}

// Raw HTML is escaped and script links are dropped, so the result is safe to put in a page.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).use(metered);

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

// Only a caller that passes a highlighter loads one.
const { fence } = markdown.renderer.rules;
markdown.renderer.rules.fence = (tokens, position, options, env, renderer) => {
  const { highlight = null } = env as Trusted;
  return fence?.(tokens, position, { ...options, highlight }, env, renderer) ?? '';
};

/** How much work and HTML a text may cause. A full table or a list of links needs half of it. */
export const allowanceFor = (source: string) => 50_000 + 20 * source.length;

/** Null for a text that asks for more than its allowance. */
function renderWithin(source: string, options: Trusted = {}): string | null {
  const allowance = allowanceFor(source);
  try {
    const html = markdown.render(source, { ...options, meter: new Meter(allowance) });
    return html.length <= allowance ? html : null;
  } catch (error) {
    if (error instanceof TooComplex) return null;
    throw error;
  }
}

/** One text is often asked for many times over: for each date of a series, or each recipient. */
const recent = new LRUCache<string, { html: string | null }>({
  max: 100,
  maxSize: 2_000_000,
  sizeCalculation: ({ html }, source) => 1 + source.length + (html?.length ?? 0),
});

function renderOnce(source: string): string | null {
  const { html } = recent.get(source) ?? { html: renderWithin(source) };
  recent.set(source, { html });
  return html;
}

/** Whether `renderMarkdown` would give up on this text, and show it as it was typed. */
export const isTooComplex = (source: string) => renderOnce(source) === null;

const asTyped = (source: string) =>
  `<p>${markdown.utils.escapeHtml(source).replaceAll('\n', '<br>\n')}</p>\n`;

/**
 * Never fails, and never takes more than the text's allowance. `trusted` is for Turnout's own text,
 * whose links search engines may follow.
 */
export function renderMarkdown(source: string, options: Trusted = {}): string {
  return (options.trusted ? renderWithin(source, options) : renderOnce(source)) ?? asTyped(source);
}
