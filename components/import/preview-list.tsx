import { EventBadges } from '@/components/events/event-badges';
import { Badge } from '@/components/ui/badge';
import { Note, Row, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { PublicImport } from '@/lib/workflows/import/public-import';
import styles from './import.module.scss';

const tones = { create: 'good', update: 'accent', keep: 'neutral' } as const;

export function PreviewList({ job: { events, total } }: { job: PublicImport }) {
  const t = useMessages('importing');
  const shown = events.length;
  if (shown === 0) return null;
  return (
    <Section
      title={t('events')}
      lead={shown < total ? t('firstOf', { shown, total }) : undefined}
      card
    >
      <ul className={styles.rows}>
        {events.map(({ title, when, location, status, action }, position) => (
          <li key={position}>
            <div>
              <strong>{title}</strong>
              <Note>{location ? `${when} · ${location}` : when}</Note>
            </div>
            <Row>
              <EventBadges status={status} demo={false} />
              <Badge tone={tones[action]}>{t(action)}</Badge>
            </Row>
          </li>
        ))}
      </ul>
    </Section>
  );
}
