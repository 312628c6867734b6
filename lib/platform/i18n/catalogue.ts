import type { Message } from './format';

/** One namespace of messages. German must have exactly the keys and shapes that English has. */
export function catalogue<English extends Record<string, Message>>(texts: {
  en: English;
  de: NoInfer<English>;
}) {
  return texts;
}
