import { useRouter } from 'next/router';
import { useState, type ChangeEvent } from 'react';
import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { Figures } from '@/components/dashboard/figures';
import { Disclosure } from '@/components/ui/disclosure';
import { EmptyState } from '@/components/ui/empty-state';
import { Input, Select } from '@/components/ui/fields';
import { LoadMore } from '@/components/ui/load-more';
import { Notice } from '@/components/ui/notice';
import { Rows } from '@/components/ui/rows';
import { SelectOptions } from '@/components/ui/select-options';
import { Pair, Section } from '@/components/ui/structure';
import { useGuests, type GuestQuery } from '@/lib/features/guest-list/hooks';
import { guestStates } from '@/lib/features/guest-list/limits';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { GuestListPage } from '@/lib/screens/guest-list/guest-list-page';
import { GuestRow } from './guest-row';
import { InviteGuestsForm } from './invite-guests-form';
import { Remind } from './remind';

/** A shorter list is read at a glance. */
const SEARCHABLE_FROM = 8;

export function GuestListScreen({
  first,
  closed,
  otherEvents,
  ...managed
}: ManagedEvent & GuestListPage) {
  const t = useMessages('guestList');
  const reload = useReload();
  const { slug } = managed.header;
  const [query, setQuery] = useState<GuestQuery>({ q: '', state: '' });
  const { from } = useRouter().query;
  const proposed = otherEvents.find((other) => other.slug === from)?.slug ?? '';
  const [startsOpen] = useState(first.counts.invited === 0 || proposed !== '');
  const list = useGuests(slug, query, first);
  const { counts, guests } = list;

  const refresh = () => Promise.all([list.refresh(), reload()]);
  const onChange = ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
    setQuery({ ...query, [target.name]: target.value });
  const states = guestStates.filter((state) => state !== 'waiting' || counts.waiting > 0);

  return (
    <EventLayout {...managed}>
      {closed ? (
        <Notice>{closed}</Notice>
      ) : (
        <Disclosure title={t('invite')} hint={t('inviteHint')} open={startsOpen}>
          <InviteGuestsForm
            slug={slug}
            otherEvents={otherEvents}
            proposed={proposed}
            onInvite={refresh}
          />
        </Disclosure>
      )}
      {counts.invited > 0 && (
        <>
          <Figures
            figures={(['invited', ...states] as const).map((name) => [t(name), counts[name]])}
          />
          <Section card title={t('list')}>
            {!closed && <Remind slug={slug} count={counts.remindable} onRemind={refresh} />}
            {(counts.invited >= SEARCHABLE_FROM || query.q || query.state) && (
              <Pair>
                <Input name="q" type="search" label={t('search')} onChange={onChange} />
                <Select name="state" label={t('answer')} onChange={onChange}>
                  <option value="">{t('all')}</option>
                  <SelectOptions values={guestStates} label={t} />
                </Select>
              </Pair>
            )}
            <Rows label={t('list')}>
              {guests.map((guest) => (
                <GuestRow key={guest.id} slug={slug} guest={guest} onChange={refresh} />
              ))}
            </Rows>
            {guests.length === 0 && <EmptyState icon="people" title={t('noMatch')} />}
            <LoadMore list={list} />
          </Section>
        </>
      )}
    </EventLayout>
  );
}
