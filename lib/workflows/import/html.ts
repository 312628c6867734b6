import MarkdownIt from 'markdown-it';
import TurndownService from 'turndown';

/** Far more than fits into a description, and little enough to convert at once. */
const MAX_HTML = 100_000;
const MAX_TAGS = 2000;
const MAX_DEPTH = 30;

const converter = new TurndownService({ headingStyle: 'atx', bulletListMarker: '-', br: '' })
  .remove(['script', 'style', 'title', 'head'])
  .addRule('tableRow', { filter: 'tr', replacement: (content) => `${content.trim()}\n` })
  .addRule('tableCell', { filter: ['td', 'th'], replacement: (content) => `${content.trim()} ` });

const { unescapeAll } = new MarkdownIt().utils;

/** WordPress writes "Q&amp;A &#8211; live" even where there is no HTML. */
export const decodeEntities = (text: string) =>
  text.replace(/&#?\w{1,10};/g, (entity) => unescapeAll(entity));

/** Needs a closing or an empty tag, so that "<name@example.org>" and "a <b c" stay text. */
const isHtml = (text: string) =>
  /<\/(a|b|i|u|p|em|strong|div|span|font|li|[uo]l|h\d|table|html|body)>|<(br|hr|p) ?\/?>|<img /i.test(
    text,
  );

/** The converter's work grows with the square of the nesting. */
function isConvertible(html: string): boolean {
  if (html.length > MAX_HTML) return false;
  let [depth, count] = [0, 0];
  for (const [, closes, name = ''] of html.matchAll(/<(\/?)([a-z]+)/gi)) {
    if (!/^(br|hr|img|p|li|meta|link|col|wbr)$/i.test(name))
      depth = Math.max(depth + (closes ? -1 : 1), 0);
    if (depth > MAX_DEPTH || ++count > MAX_TAGS) return false;
  }
  return true;
}

/** Markdown for text that may be HTML. Plain text is returned as it is. */
export function toMarkdown(text: string): string {
  if (!isHtml(text)) return text;
  // Google and WordPress mix tags with bare line breaks, which they show as breaks.
  const html = /<(p|div|li|table)[ >]/i.test(text)
    ? text
    : text.replace(/(<br ?\/?>)?\r?\n/gi, '<br>');
  if (!isConvertible(html)) {
    const broken = html.replace(/<(br|\/p|\/div|\/li|\/tr)\b[^<>]*>/gi, '\n');
    return decodeEntities(broken.replace(/<[^<>]*>/g, ''));
  }
  return converter
    .turndown(html)
    .replace(/^[ \u00a0]+$/gm, '')
    .replace(/\n{3,}/g, '\n\n');
}
