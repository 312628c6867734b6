import { act, render } from '@testing-library/react';
import { SWRConfig } from 'swr';
import { LanguageContext } from '@/lib/platform/i18n/hooks';
import { catalogues } from '@/lib/platform/i18n/messages';

/** Renders with the English messages and an empty SWR cache. */
export function renderPage(element) {
  return render(
    <LanguageContext value={{ locale: 'en', messages: catalogues.en }}>
      <SWRConfig value={{ provider: () => new Map() }}>{element}</SWRConfig>
    </LanguageContext>,
  );
}

/** Answers every read with `read`, and holds a write until the test answers it. */
export function stubNetwork(read) {
  const response = (status, body) => ({ ok: status < 400, json: async () => body });
  let answer;
  globalThis.fetch = async (_, { method }) =>
    method === 'GET' ? response(200, read) : new Promise((resolve) => (answer = resolve));
  return { answerWrite: (status, body) => act(async () => answer(response(status, body))) };
}
