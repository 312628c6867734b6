import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import { Checkbox } from '@/components/ui/fields';
import { RowItem } from '@/components/ui/rows';
import { send, type RequestError } from '@/lib/platform/browser/request';
import { useLocalTime } from '@/lib/platform/browser/use-local-time';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { isBeingRead, SOURCES_API } from '@/lib/workflows/sources/hooks';
import type { PublicSource } from '@/lib/workflows/sources/queries';

const tones = { reading: 'warning', inStep: 'good', failing: 'bad' } as const;
const SKIPPED_SHOWN = 3;

export function SourceRow({
  source,
  onChange,
}: {
  source: PublicSource;
  onChange(): Promise<{ sources: PublicSource[] } | undefined>;
}) {
  const t = useMessages('sources');
  const localTime = useLocalTime();
  const { id, name, url, total, problem, skipped, syncedAt, dueAt } = source;
  const api = `${SOURCES_API}/${id}`;
  const state = problem ? 'failing' : isBeingRead(source) ? 'reading' : 'inStep';

  async function refresh() {
    const failure = await send('POST', `${api}/refresh`).then(
      () => null,
      (error: RequestError) => error,
    );
    const now = (await onChange())?.sources.find((each) => each.id === id);
    // A fault of the feed is shown in the row, and need not be said twice.
    if (failure && failure.body?.message !== now?.problem) throw failure;
  }

  return (
    <RowItem
      title={name}
      badges={<Badge tone={tones[state]}>{t(state)}</Badge>}
      body={problem ?? undefined}
      lines={[
        problem && t('unchanged', { time: localTime(dueAt) }),
        url,
        syncedAt && t('synced', { count: total, time: localTime(syncedAt) }),
        ...skipped.slice(0, SKIPPED_SHOWN).map((entry) => t('skipped', entry)),
        skipped.length > SKIPPED_SHOWN && t('moreSkipped'),
      ]}
    >
      <ActionButton action={refresh}>{t('refresh')}</ActionButton>
      <Confirm
        action={api}
        method="DELETE"
        label={t('remove')}
        warning={t('removeWarning')}
        confirmLabel={t('removeConfirm')}
        onSubmit={({ fields }) =>
          send('DELETE', `${api}?deleteEvents=${'deleteEvents' in fields}`).then(onChange)
        }
      >
        <Checkbox name="deleteEvents" label={t('deleteEvents')} hint={t('deleteEventsHint')} />
      </Confirm>
    </RowItem>
  );
}
