interface Link {
  label: string;
  url: string;
}

/** What a mail says, as plain strings. It is turned into text and HTML when it is sent. */
export interface Letter {
  /** Neither this nor the first paragraph may begin with a name that a stranger has typed. */
  subject: string;
  paragraphs: string[];
  /** An organiser's own words. */
  markdown?: string;
  /** Events or tickets, each with its link. */
  items?: { title: string; lines: string[]; url: string }[];
  /** Lesser links, such as one to a map. */
  links?: Link[];
  /** Drawn when the mail is sent, and only in its HTML part. */
  qrCode?: { content: string; caption: string };
  action?: Link;
  footer?: string;
  calendar?: { method: string; content: string };
  replyTo?: string;
  unsubscribe?: Link & { oneClickUrl: string };
}

export function toText(letter: Letter): string {
  const { paragraphs, markdown, items = [], links = [], action, footer, unsubscribe } = letter;
  const spelled = (link?: Link) => link && `${link.label}:\n${link.url}`;
  const blocks = [
    ...paragraphs,
    markdown,
    ...items.map(({ title, lines, url }) =>
      [title, ...lines, ...(url === action?.url ? [] : [url])].join('\n'),
    ),
    ...links.map(spelled),
    spelled(action),
    footer,
    spelled(unsubscribe),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
