import type { Locale } from '@/lib/platform/i18n/locales';

/** What a mail says, as plain strings. It is turned into text and HTML when it is sent. */
export interface Letter {
  subject: string;
  paragraphs: string[];
  /** Events or tickets, each with its link. */
  items?: { title: string; lines: string[]; url: string }[];
  action?: { label: string; url: string };
  calendar?: { method: string; content: string };
  replyTo?: string;
  unsubscribe?: { label: string; url: string; oneClickUrl: string };
}

export function toText({ paragraphs, items = [], action, unsubscribe }: Letter): string {
  const links = [action, unsubscribe].flatMap((link) =>
    link ? `${link.label}:\n${link.url}` : [],
  );
  const entries = items.map(({ title, lines, url }) => [title, ...lines, url].join('\n'));
  return `${[...paragraphs, ...entries, ...links].join('\n\n')}\n`;
}

const escape = (text: string) =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll('\n', '<br>');

const link = (label: string, url: string, style: string) =>
  `<a href="${escape(url)}" style="${style}">${escape(label)}</a>`;

// Mail programs drop style sheets, so every style is inline.
const styles = {
  body: 'margin:0;padding:24px 12px;background:#f8f7f4;color:#17161d;font:16px/1.55 system-ui,sans-serif',
  card: 'max-width:520px;margin:auto;padding:28px;border:1px solid #e4e1da;border-radius:16px;background:#fff',
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.25',
  item: 'padding:14px 16px;border-radius:10px;background:#f8f7f4;color:#5e5b68',
  title: 'color:#17161d;font-weight:700;text-decoration:none',
  button:
    'display:inline-block;padding:12px 20px;border-radius:10px;background:#3544ee;color:#fff;font-weight:600;text-decoration:none',
  small: 'color:#5e5b68;font-size:13px',
};

export function toHtml(
  { subject, paragraphs, items = [], action, unsubscribe }: Letter,
  locale: Locale,
): string {
  return [
    `<!doctype html><html lang="${locale}"><meta charset="utf-8"><title>${escape(subject)}</title>`,
    `<body style="${styles.body}"><div style="${styles.card}">`,
    `<h1 style="${styles.heading}">${escape(subject)}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escape(paragraph)}</p>`),
    ...items.map(
      ({ title, lines, url }) =>
        `<p style="${styles.item}">${link(title, url, styles.title)}<br>${escape(lines.join('\n'))}</p>`,
    ),
    action ? `<p>${link(action.label, action.url, styles.button)}</p>` : '',
    unsubscribe ? `<p>${link(unsubscribe.label, unsubscribe.url, styles.small)}</p>` : '',
    '</div></body></html>',
  ].join('\n');
}
