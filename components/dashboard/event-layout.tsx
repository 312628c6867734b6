import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { EventBadges } from '@/components/events/event-badges';
import { LeaveTeam } from '@/components/teams/leave-team';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { PageHeading } from '@/components/ui/structure';
import { Tabs } from '@/components/ui/tabs';
import type { EventHeader, Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { eventPath, manageEventPath } from '@/lib/features/events/paths';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import { DashboardLayout } from './dashboard-layout';
import styles from './dashboard.module.scss';
import { ReviewNotice } from './review-notice';

const tabs = [
  { path: '', label: 'overview', needs: 'edit' },
  { path: '/attendees', label: 'attendees', needs: 'manageAttendees' },
  { path: '/payments', label: 'payments', needs: 'seePayments' },
  { path: '/mail', label: 'mail', needs: 'manageAttendees' },
  { path: '/comments', label: 'comments', needs: 'edit' },
  { path: '/door', label: 'door', needs: 'checkIn' },
  { path: '/dates', label: 'dates', needs: 'seeDates' },
  { path: '/team', label: 'team', needs: 'manageTeam' },
] as const;

export interface ManagedEvent {
  viewer: Viewer;
  header: EventHeader;
}

/** The frame around the pages that manage one event. */
export function EventLayout({ viewer, header, children }: ManagedEvent & { children: ReactNode }) {
  const t = useMessages('dashboard');
  const locale = useLocale();
  const { pathname } = useRouter();
  const { slug, title, status, when, can } = header;
  const counts: Record<string, number> = {
    attendees: header.open.requests,
    comments: header.open.comments,
  };
  const links = tabs
    .filter(({ needs }) => can[needs])
    .map(({ path, label }) => ({
      href: manageEventPath(slug) + path,
      label: t(label),
      count: counts[label],
      current: path === (pathname.match(/(?<=\[slug\])\/[^/]+/)?.[0] ?? ''),
    }));
  const isEditing = pathname.endsWith('/edit');
  const pageName = isEditing ? t('edit') : links.find((link) => link.current)?.label;

  return (
    <DashboardLayout viewer={viewer} title={pageName ? `${pageName} · ${title}` : title}>
      <div className={styles.eventHeading}>
        <PageHeading
          title={title}
          lead={
            <>
              {when.dates} · {when.times} <EventBadges {...header} />
            </>
          }
        >
          {can.edit && !isEditing && (
            <ButtonLink href={`${manageEventPath(slug)}/edit`} small>
              {t('edit')}
            </ButtonLink>
          )}
          {status === 'draft' && can.edit && (
            <ButtonLink href={`${manageEventPath(slug)}/preview`} small>
              {t('preview')}
            </ButtonLink>
          )}
          {status !== 'draft' && (
            // Not a Link: the router could show data that it fetched before the last edit.
            <a className={buttonClass({ small: true })} href={localPath(locale, eventPath(slug))}>
              <Icon name="link" size={16} />
              {t('viewPage')}
            </a>
          )}
        </PageHeading>
        <Tabs label={t('eventNavigation')} tabs={links} />
      </div>
      <ReviewNotice review={header.review} />
      {children}
      {can.leave && links[0]?.current && <LeaveTeam header={header} accountId={viewer.id} />}
    </DashboardLayout>
  );
}
