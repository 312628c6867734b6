import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { NextPage } from '@/components/ui/next-page';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { ModerationPage } from '@/lib/features/comments/queries';
import { eventApi, eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props extends ModerationPage {
  /** Whether each comment names its event. */
  acrossEvents?: boolean;
}

export function ModerationList({ comments, nextCursor, acrossEvents }: Props) {
  const t = useMessages('moderation');
  const reload = useReload();
  if (comments.length === 0) return <EmptyState icon="mail" title={t('empty')} />;

  return (
    <Section card>
      <Rows label={t('list')}>
        {comments.map(({ id, name, text, posted, state, parentId, byOrganiser, event }) => {
          const api = `${eventApi(event.slug)}/comments/${id}`;
          const next = state === 'visible' ? 'hidden' : 'visible';
          return (
            <RowItem
              key={id}
              title={name}
              badges={
                <>
                  {state !== 'visible' && (
                    <Badge tone={state === 'held' ? 'warning' : 'neutral'}>{t(state)}</Badge>
                  )}
                  {byOrganiser && <Badge tone="accent">{t('organiser')}</Badge>}
                  {parentId && <Badge>{t('reply')}</Badge>}
                </>
              }
              body={text}
              lines={[
                <Link key="where" href={`${eventPath(event.slug)}#comment-${id}`}>
                  {acrossEvents ? `${event.title} · ${posted}` : posted}
                </Link>,
              ]}
            >
              <ActionButton
                variant={state === 'held' ? 'primary' : 'secondary'}
                action={() => send('PATCH', api, { state: next }).then(reload)}
              >
                {t(`${state}Action`)}
              </ActionButton>
              <Confirm
                action={api}
                method="DELETE"
                label={t('delete')}
                warning={t('deleteWarning')}
                confirmLabel={t('deleteConfirm')}
                onDone={reload}
              />
            </RowItem>
          );
        })}
      </Rows>
      <NextPage cursor={nextCursor} />
    </Section>
  );
}
