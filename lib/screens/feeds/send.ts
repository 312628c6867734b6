import type { Call } from '@/lib/platform/http/call';

const mediaTypes = {
  calendar: 'text/calendar',
  atom: 'application/atom+xml',
  xml: 'application/xml',
  text: 'text/plain',
};

/** Next's `send` adds the ETag, and answers 304 to a reader who already has this text. */
export function sendFeed({ response }: Call, kind: keyof typeof mediaTypes, text: string): void {
  response.setHeader('Content-Type', `${mediaTypes[kind]}; charset=utf-8`);
  response.setHeader('Cache-Control', 'public, no-cache');
  response.send(text);
}
