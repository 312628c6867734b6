import { ActionButton } from '@/components/ui/action-button';
import { Section } from '@/components/ui/structure';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  slug: string;
  inSeries: boolean;
  showHosts: boolean;
}

export function HostsSwitch({ slug, inSeries, showHosts }: Props) {
  const t = useMessages('hosts');
  const reload = useReload();
  const api = withQuery(eventApi(slug), { scope: inSeries ? 'following' : null });
  const state = showHosts ? 'shown' : 'hidden';
  return (
    <Section
      card
      title={t('title')}
      lead={[t(`${state}Text`), inSeries && t('following')].filter(Boolean).join(' ')}
      action={
        <ActionButton action={() => send('PATCH', api, { showHosts: !showHosts }).then(reload)}>
          {t(`${state}Action`)}
        </ActionButton>
      }
    />
  );
}
