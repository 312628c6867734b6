import { SWRConfig } from 'swr';
import { SiteLayout } from '@/components/layout/site-layout';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Column } from '@/components/ui/structure';
import type { EventPage } from '@/lib/screens/events/event-page';
import { manageEventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventScreen } from './event-screen';

/** The event's page as visitors will see it. A draft has no public API, so nothing is fetched or sent. */
export function PreviewScreen({ page }: { page: EventPage }) {
  const t = useMessages('dashboard');
  return (
    <SiteLayout>
      <Column>
        <Notice tone="warning">
          {t('previewNote')} <Link href={manageEventPath(page.event.slug)}>{t('previewBack')}</Link>
        </Notice>
        <SWRConfig value={{ isPaused: () => true }}>
          <div
            onSubmitCapture={(event) => {
              event.preventDefault();
              event.stopPropagation();
            }}
          >
            <EventScreen {...page} />
          </div>
        </SWRConfig>
      </Column>
    </SiteLayout>
  );
}
