import { useRouter } from 'next/router';
import { Button } from '@/components/ui/button';
import { Failure } from '@/components/ui/notice';
import { Note, Row, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ImportProps, ImportReply } from '@/lib/workflows/import/hooks';
import { importApi } from '@/lib/workflows/import/paths';

/** Confirms or discards a preview. */
export function Decision({ job, onChange }: ImportProps) {
  const t = useMessages('importing');
  const router = useRouter();
  const { pending, error, run } = useAction();
  const count = job.counts.create + job.counts.update;
  const whyNothing = job.total > 0 ? 'nothingNew' : 'nothingRead';

  const confirm = async () =>
    onChange(await send<ImportReply>('POST', `${importApi(job.id)}/confirm`));
  const discard = () =>
    send('DELETE', importApi(job.id)).then(() => router.push('/dashboard/import'));

  return (
    <Section>
      <Failure>{error?.message}</Failure>
      <Row>
        {count > 0 && (
          <Button variant="primary" aria-busy={pending} onClick={() => run(confirm)}>
            {t('confirm', { count })}
          </Button>
        )}
        <Button onClick={() => run(discard)}>{t('discard')}</Button>
        {!job.question && <Note>{t(count > 0 ? 'willPublish' : whyNothing)}</Note>}
      </Row>
    </Section>
  );
}
