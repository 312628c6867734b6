import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { hasIds, type SpecimenName } from '@/lib/screens/lab/paths';
import styles from './specimen.module.scss';

// next.config.js reads and highlights the files, because a page without a data function could not.
const sources: Record<string, string> = JSON.parse(process.env.SPECIMEN_SOURCES ?? '{}');

export function SpecimenSource({ name }: { name: SpecimenName }) {
  const t = useMessages('labSpecimen');
  const file = `pages/rendering/${name}${hasIds(name) ? '/[id]' : ''}.tsx`;
  return (
    <Section title={t('source')} lead={t('sourceLead', { file })}>
      <pre className={styles.source} tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: sources[name] ?? '' }} />
      </pre>
    </Section>
  );
}
