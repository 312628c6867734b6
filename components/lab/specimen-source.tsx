import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { hasIds, type SpecimenName } from '@/lib/screens/lab/paths';
import styles from './specimen.module.scss';

// next.config.js reads the files, because a page without a data function could not.
const sources: Record<string, string> = JSON.parse(process.env.SPECIMEN_SOURCES ?? '{}');

export function SpecimenSource({ name }: { name: SpecimenName }) {
  const t = useMessages('labSpecimen');
  const file = `pages/rendering/${name}${hasIds(name) ? '/[id]' : ''}.tsx`;
  const parts = sources[name]?.split(/^( *\/\/.*)$/m) ?? [];
  return (
    <Section title={t('source')} lead={t('sourceLead', { file })}>
      <pre className={styles.source} tabIndex={0}>
        <code>{parts.map((part, n) => (n % 2 === 1 ? <i key={n}>{part}</i> : part))}</code>
      </pre>
    </Section>
  );
}
