import MarkdownIt from 'markdown-it';
import TurndownService from 'turndown';
import { costOfHtml, MAX_HTML_STEPS } from './html-cost';
import type { Reading } from './reading';

const converter = new TurndownService({ headingStyle: 'atx', bulletListMarker: '-', br: '' })
  .remove(['script', 'style', 'title', 'head'])
  .addRule('tableRow', { filter: 'tr', replacement: (content) => `${content.trim()}\n` })
  .addRule('tableCell', { filter: ['td', 'th'], replacement: (content) => `${content.trim()} ` });

const { unescapeAll } = new MarkdownIt().utils;

/** WordPress writes "Q&amp;A &#8211; live" even where there is no HTML, and sometimes escapes twice. */
const decodeEntities = (text: string) =>
  text.replace(/&(?:amp;(?=#?\w{1,10};))?(#?\w{1,10};)/g, (_, name) => unescapeAll(`&${name}`));

/** Needs a closing or an empty tag, so that "<name@example.org>" and "a <b c" stay text. */
const isHtml = (text: string) =>
  /<\/(a|b|i|u|s|p|em|strong|su[bp]|small|mark|cite|address|blockquote|div|span|font|li|[uo]l|h\d|table|html|body)>|<(br|hr|p) ?\/?>|<img /i.test(
    text,
  );

/** Some feeds escape all of their HTML. A tag that is escaped in the middle of a text is meant as text. */
function unescaped(text: string): string {
  const decoded = /^\s*&lt;[a-z]/i.test(text) ? decodeEntities(text) : text;
  return isHtml(decoded) ? decoded : text;
}

const withoutTags = (html: string) =>
  html
    .replace(/<(br|\/?p|\/?div|\/li|\/tr|\/h\d)\b[^<>]*>/gi, '\n')
    .replace(/<[a-z/!][^<>]*>/gi, '');

/** For a title or a place. A break or a paragraph begins a new line. */
export function toPlainText(written: string): string {
  const text = unescaped(written);
  return decodeEntities(isHtml(text) ? withoutTags(text) : text);
}

const tidied = (text: string) => text.replace(/^[ \u00a0]+$/gm, '').replace(/\n{3,}/g, '\n\n');

/** The rows of a workbook and the changed dates of a series often share one description. */
const lastConverted = new WeakMap<Reading, { html: string; markdown: string }>();

/** Markdown for text that may be HTML. What is too costly to convert loses its formatting. */
export function toMarkdown(written: string, reading: Reading): string {
  const { budget, noteOnce } = reading;
  const text = unescaped(written);
  if (!isHtml(text)) return decodeEntities(text);
  // Google and WordPress mix tags with bare line breaks, which they show as breaks.
  const html = /<(p|div|li|table)[ >]/i.test(text)
    ? text
    : text.replace(/(<br ?\/?>)?\r?\n/gi, '<br>');
  const last = lastConverted.get(reading);
  if (last?.html === html) return last.markdown;

  const steps = budget.affordsHtml(0) ? costOfHtml(html) : Infinity;
  if (!budget.affordsHtml(Math.min(steps, MAX_HTML_STEPS)) || steps > MAX_HTML_STEPS) {
    noteOnce('import_formatting_dropped');
    return tidied(decodeEntities(withoutTags(html)));
  }
  const markdown = tidied(converter.turndown(html));
  lastConverted.set(reading, { html, markdown });
  return markdown;
}
