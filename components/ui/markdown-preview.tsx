import { useDeferredValue, useState } from 'react';
import useSWR from 'swr';
import { send, type RequestError } from '@/lib/platform/browser/request';
import { Button } from './button';
import styles from './markdown-preview.module.scss';
import { Prose } from './prose';

/** The server renders the preview, so it is exactly what readers will get. */
const render = ([url, description]: [string, string]) =>
  send<{ html: string }>('POST', url, { description });

/** A button that shows `text` as Markdown. `show` and `hide` are its labels. */
export function MarkdownPreview({ text, show, hide }: Record<'text' | 'show' | 'hide', string>) {
  const [previewing, setPreviewing] = useState(false);
  const source = useDeferredValue(text);
  const key: [string, string] | null =
    previewing && source ? ['/api/previews/description', source] : null;
  const { data, error } = useSWR<{ html: string }, RequestError>(key, render, {
    keepPreviousData: true,
  });
  if (!source) return null;

  return (
    <>
      <div>
        <Button small aria-expanded={previewing} onClick={() => setPreviewing(!previewing)}>
          {previewing ? hide : show}
        </Button>
      </div>
      {previewing && (
        <div className={styles.preview}>
          {error?.body ? (
            (error.body.fields?.description ?? error.body.message)
          ) : (
            <Prose html={data?.html ?? ''} />
          )}
        </div>
      )}
    </>
  );
}
