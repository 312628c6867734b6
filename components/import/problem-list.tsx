import { useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { RowItem, Rows } from '@/components/ui/rows';
import { Row, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { PublicImport } from '@/lib/workflows/import/public-import';

const SHOWN_AT_FIRST = 8;

export function ProblemList({ job: { problems, problemCount: total } }: { job: PublicImport }) {
  const t = useMessages('importing');
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? problems : problems.slice(0, SHOWN_AT_FIRST);
  if (total === 0) return null;

  return (
    <Section
      title={t('problems')}
      lead={shown.length < total ? t('firstOf', { shown: shown.length, total }) : undefined}
      card
    >
      <Rows label={t('problems')}>
        {shown.map(({ where, message, skipped }, position) => (
          <RowItem
            key={position}
            title={where}
            badges={
              <Badge tone={skipped ? 'bad' : 'warning'}>{t(skipped ? 'skipped' : 'remark')}</Badge>
            }
            lines={[message]}
          />
        ))}
      </Rows>
      {shown.length < problems.length && (
        <Row>
          <Button small onClick={() => setShowsAll(true)}>
            {t('moreProblems', { count: problems.length - shown.length })}
          </Button>
        </Row>
      )}
    </Section>
  );
}
