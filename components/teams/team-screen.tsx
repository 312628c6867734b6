import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Select } from '@/components/ui/fields';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Team } from '@/lib/features/teams/members';
import { HostsSwitch } from './hosts-switch';
import { InviteForm } from './invite-form';

type Props = ManagedEvent & { team: Team; showHosts: boolean };

export function TeamScreen({ team, showHosts, ...managed }: Props) {
  const t = useMessages('team');
  const reload = useReload();
  const api = `${eventApi(managed.header.slug)}/team`;

  return (
    <EventLayout {...managed}>
      <Section card title={t('inviteTitle')} lead={t('inviteLead')}>
        <InviteForm action={api}>
          <Select name="role" label={t('role')}>
            <option value="co-organiser">{t('co-organiser')}</option>
            <option value="door">{t('door')}</option>
          </Select>
        </InviteForm>
      </Section>
      <Section
        card
        title={t('title')}
        lead={managed.header.inSeries ? t('wholeSeries') : undefined}
      >
        {team.length === 0 && <Note>{t('empty')}</Note>}
        <Rows label={t('title')}>
          {team.map(({ id, name, email, role }) => (
            <RowItem
              key={id}
              title={name ?? email}
              badges={<Badge tone="accent">{t(role)}</Badge>}
              lines={[name ? email : t('invited')]}
            >
              <ActionButton action={() => send('DELETE', `${api}/${id}`).then(reload)}>
                {t(name ? 'remove' : 'withdraw')}
              </ActionButton>
            </RowItem>
          ))}
        </Rows>
      </Section>
      {team.some(({ role }) => role === 'co-organiser') && (
        <HostsSwitch {...managed.header} showHosts={showHosts} />
      )}
    </EventLayout>
  );
}
