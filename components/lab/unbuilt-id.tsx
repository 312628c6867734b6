import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Failure, Notice } from '@/components/ui/notice';
import { Row, Section } from '@/components/ui/structure';
import { probe, type Probe } from '@/lib/platform/browser/probe';
import { useAction } from '@/lib/platform/browser/use-action';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import { IDS_BUILT_AHEAD, LAST_ID } from '@/lib/screens/lab/limits';
import { specimenPath, type SpecimenName } from '@/lib/screens/lab/paths';
import { PageLoadLink } from './page-load-link';

function outcomeOf({ status, version, cache }: Probe) {
  if (status !== 200) return 'gotNothing';
  if (version === null) return 'gotShell';
  return cache === 'HIT' ? 'gotCached' : 'gotGenerated';
}

/** Asks for an id that the build did not render, and says what came back. */
export function UnbuiltId({ name }: { name: SpecimenName }) {
  const t = useMessages('labSpecimen');
  const locale = useLocale();
  const { pending, error, run } = useAction();
  const [answer, setAnswer] = useState<Probe & { id: number }>();

  async function ask() {
    const id = LAST_ID - Math.floor(Math.random() * (LAST_ID - IDS_BUILT_AHEAD.length));
    setAnswer({ id, ...(await probe(localPath(locale, specimenPath(name, id)))) });
  }

  return (
    <Section card title={t('unbuilt')} lead={t('unbuiltLead', { last: LAST_ID })}>
      <Row>
        <Button aria-busy={pending} onClick={() => run(ask)}>
          {t('ask')}
        </Button>
      </Row>
      {error && <Failure>{t('unreachable')}</Failure>}
      {answer && (
        <Notice tone="accent" role="status">
          {t(outcomeOf(answer), { id: answer.id, status: answer.status })}{' '}
          <PageLoadLink href={specimenPath(name, answer.id)}>{t('open')}</PageLoadLink>
        </Notice>
      )}
    </Section>
  );
}
