import { EventBadges } from '@/components/events/event-badges';
import { Badge } from '@/components/ui/badge';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { PublicImport } from '@/lib/workflows/import/public-import';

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
      <Rows label={t('events')}>
        {events.map(({ title, when, location, status, action }, position) => (
          <RowItem
            key={position}
            title={title}
            badges={
              <>
                <Badge tone={tones[action]}>{t(action)}</Badge>
                <EventBadges status={status} demo={false} />
              </>
            }
            lines={[location ? `${when} · ${location}` : when]}
          />
        ))}
      </Rows>
    </Section>
  );
}
