import { Note, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ImportProps } from '@/lib/workflows/import/hooks';
import styles from './import.module.scss';

export function Progress({ job: { done, total } }: Pick<ImportProps, 'job'>) {
  const t = useMessages('importing');
  return (
    <Section card>
      <label className={styles.progress}>
        {t('progress', { done, total })}
        <progress value={done} max={total} />
      </label>
      <Note>{t('carriesOn')}</Note>
    </Section>
  );
}
