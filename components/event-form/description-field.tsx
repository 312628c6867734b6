import { useDeferredValue, useState } from 'react';
import useSWR from 'swr';
import { Button } from '@/components/ui/button';
import { TextArea } from '@/components/ui/fields';
import { Prose } from '@/components/ui/prose';
import { send, type RequestError } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import styles from './event-form.module.scss';
import type { Values } from './values';

/** The server renders the preview, so it is exactly what the page will show. */
const render = ([url, description]: [string, string]) =>
  send<{ html: string }>('POST', url, { description });

export function DescriptionField({ form }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const [previewing, setPreviewing] = useState(false);
  const description = useDeferredValue(form.values.description);
  const key: [string, string] = ['/api/previews/description', description];
  const { data, error } = useSWR<{ html: string }, RequestError>(previewing ? key : null, render, {
    keepPreviousData: true,
  });

  return (
    <>
      <TextArea
        {...form.text('description')}
        rows={6}
        label={t('description')}
        hint={t('descriptionHint')}
        optional
      />
      {description && (
        <div>
          <Button small aria-expanded={previewing} onClick={() => setPreviewing(!previewing)}>
            {t(previewing ? 'hidePreview' : 'showPreview')}
          </Button>
        </div>
      )}
      {description && previewing && (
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
