import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/structure';
import type { ModerationPage } from '@/lib/features/comments/queries';
import { manageEventPath } from '@/lib/features/events/paths';
import type { EventInput } from '@/lib/features/events/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ModerationList } from './moderation-list';

interface Props extends ManagedEvent {
  mode: EventInput['comments'];
  page: ModerationPage;
  held: number;
  onlyHeld: boolean;
}

export function EventCommentsScreen({ mode, page, held, onlyHeld, ...managed }: Props) {
  const t = useMessages('moderation');
  const path = `${manageEventPath(managed.header.slug)}/comments`;
  const filter = onlyHeld ? (
    <ButtonLink href={path} small>
      {t('showAll')}
    </ButtonLink>
  ) : (
    held > 0 && (
      <ButtonLink href={`${path}?held=1`} small>
        {t('showHeld', { count: held })}
      </ButtonLink>
    )
  );
  return (
    <EventLayout {...managed}>
      <Section title={t(`${mode}Mode`)} lead={t('lead')} action={filter}>
        <ModerationList {...page} />
      </Section>
    </EventLayout>
  );
}
