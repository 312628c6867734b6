import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Notice } from '@/components/ui/notice';
import { Row, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ImportProps } from '@/lib/workflows/import/hooks';
import { importApi } from '@/lib/workflows/import/paths';

export function Outcome({ job: { id, status, spared }, onChange }: ImportProps) {
  const t = useMessages('importing');
  const text =
    status === 'failed' ? 'failedText' : status === 'undone' ? 'undoneText' : 'importedText';
  return (
    <Section>
      <Notice tone={status === 'failed' ? 'bad' : 'good'} role="status">
        {t(text)} {spared > 0 && t('spared', { count: spared })}
      </Notice>
      <Row>
        <ButtonLink href="/dashboard" variant="primary" small>
          {t('seeEvents')}
        </ButtonLink>
        <ButtonLink href="/dashboard/import" small>
          {t('another')}
        </ButtonLink>
        {status !== 'undone' && (
          <Confirm
            action={`${importApi(id)}/undo`}
            label={t('undo')}
            warning={t('undoWarning')}
            confirmLabel={t('undoConfirm')}
            onDone={onChange}
          />
        )}
      </Row>
    </Section>
  );
}
