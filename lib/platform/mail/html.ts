import type { Locale } from '@/lib/platform/i18n/locales';
import { renderMarkdown } from '@/lib/platform/text/markdown';
import type { Letter } from './letter';
import type { Letterhead } from './letterhead';

/** The Content-ID of the attachment that holds a letter's QR code. */
export const QR_CODE_ID = 'qr-code@site';

const escape = (text: string) =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll('\n', '<br>');

const link = ({ label, url }: { label: string; url: string }, style: string) =>
  `<a href="${escape(url)}" style="${style}">${escape(label)}</a>`;

// Mail programs drop style sheets, so every style is inline.
const stylesIn = (accent: string) => ({
  body: 'margin:0;padding:24px 12px;background:#f8f7f4;color:#17161d;font:16px/1.55 system-ui,sans-serif',
  card: 'max-width:520px;margin:auto;padding:28px;border:1px solid #e4e1da;border-radius:16px;background:#fff',
  site: `margin:0 0 12px;color:${accent};font-size:14px;font-weight:700`,
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.25',
  item: 'padding:14px 16px;border-radius:10px;background:#f8f7f4;color:#5e5b68',
  title: 'color:#17161d;font-weight:700;text-decoration:none',
  link: `color:${accent}`,
  button: `display:inline-block;padding:12px 20px;border-radius:10px;background:${accent};color:#fff;font-weight:600;text-decoration:none`,
  small: 'color:#5e5b68;font-size:13px',
  legal: 'margin:16px 0 0;text-align:center',
});

function brand({ name, logo }: Letterhead): string {
  if (!logo) return escape(name);
  const { attachment, width, height, spellsName } = logo;
  const image = `<img src="cid:${attachment.cid}" width="${width}" height="${height}" style="vertical-align:middle"`;
  return spellsName ? `${image} alt="${escape(name)}">` : `${image} alt="">&ensp;${escape(name)}`;
}

export function toHtml(letter: Letter, letterhead: Letterhead, locale: Locale): string {
  const styles = stylesIn(letterhead.accent);
  const legal = letterhead.legalLinks.map((each) => link(each, styles.small)).join(' · ');
  const { subject, markdown, items = [], links = [], qrCode, action, footer, unsubscribe } = letter;
  const lines = [
    `<!doctype html><html lang="${locale}"><meta charset="utf-8"><title>${escape(subject)}</title>`,
    `<body style="${styles.body}"><div style="${styles.card}">`,
    `<p style="${styles.site}">${brand(letterhead)}</p>`,
    `<h1 style="${styles.heading}">${escape(subject)}</h1>`,
    ...letter.paragraphs.map((paragraph) => `<p>${escape(paragraph)}</p>`),
    markdown &&
      renderMarkdown(markdown)
        .replaceAll('<h2>', '<h2 style="font-size:18px">')
        .replaceAll('<a ', `<a style="${styles.link}" `),
    ...items.map(({ title, lines, url }) => {
      const heading = link({ label: title, url }, styles.title);
      return `<p style="${styles.item}">${heading}<br>${escape(lines.join('\n'))}</p>`;
    }),
    links.length > 0 && `<p>${links.map((each) => link(each, styles.link)).join(' · ')}</p>`,
    qrCode &&
      `<p style="${styles.small}"><img src="cid:${QR_CODE_ID}" width="200" height="200" alt="QR">` +
        `<br>${escape(qrCode.caption)}</p>`,
    action && `<p>${link(action, styles.button)}</p>`,
    footer && `<p style="${styles.small}">${escape(footer)}</p>`,
    unsubscribe && `<p>${link(unsubscribe, styles.small)}</p>`,
    '</div>',
    legal && `<p style="${styles.legal}">${legal}</p>`,
    '</body></html>',
  ];
  return lines.filter(Boolean).join('\n');
}
