import { useRouter } from 'next/router';
import { useState, type ChangeEvent } from 'react';
import { Icon } from '@/components/ui/icon';
import { Failure } from '@/components/ui/notice';
import { RequestError, send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ImportReply } from '@/lib/workflows/import/hooks';
import { importLimits, MEGABYTE } from '@/lib/workflows/import/limits';
import { importPath } from '@/lib/workflows/import/paths';
import { useHomeZone } from '@/lib/platform/browser/use-home-zone';
import styles from './import.module.scss';

const { megabytes } = importLimits;

/** The file input covers the whole area, unseen, so the browser itself handles a drop. */
export function FileDrop() {
  const t = useMessages('importing');
  const router = useRouter();
  const { pending, error, run } = useAction();
  const homeZone = useHomeZone();
  const [name, setName] = useState('');

  async function upload(file: File) {
    if (file.size > megabytes * MEGABYTE)
      throw new RequestError({ code: 'import_too_large', message: t('tooLarge', { megabytes }) });
    const url = withQuery('/api/imports', { name: file.name, homeZone });
    await router.push(importPath((await send<ImportReply>('POST', url, file)).import.id));
  }

  async function choose({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    if (!file) return;
    setName(file.name);
    await run(() => upload(file));
    // So that the same file can be chosen again once it is mended.
    target.value = '';
  }

  return (
    <>
      <label className={styles.drop}>
        <input type="file" accept=".ics,.ical,.vcs,.csv,.tsv,.txt,.xlsx,.zip" onChange={choose} />
        <Icon name="calendar" size={32} />
        <strong aria-live="polite">{pending ? t('reading', { name }) : t('choose')}</strong>
        {pending ? <progress aria-hidden /> : <span>{t('formats', { megabytes })}</span>}
      </label>
      <Failure>{error?.message}</Failure>
    </>
  );
}
