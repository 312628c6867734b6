import { useRouter } from 'next/router';
import { SignUpChart } from '@/components/attendees/sign-up-chart';
import { Confirm } from '@/components/ui/confirm';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Row, Section } from '@/components/ui/structure';
import type { SignUps } from '@/lib/attendees/sign-ups';
import { useReload } from '@/lib/browser/use-reload';
import { eventApi } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';
import type { SeatCounts } from '@/lib/registrations/availability';
import { EventLayout, type ManagedEvent } from './event-layout';
import { Figures } from './figures';
import { MailWarning } from './mail-warning';

export function OverviewScreen({
  seats,
  publicUrl,
  signUps,
  ...managed
}: ManagedEvent & { seats: SeatCounts; publicUrl: string; signUps: SignUps }) {
  const t = useMessages('overview');
  const router = useRouter();
  const reload = useReload();
  const { slug, status } = managed.header;
  const action = eventApi(slug);

  return (
    <EventLayout {...managed}>
      <Section card title={t(`${status}Title`)} lead={t(`${status}Text`)}>
        {status === 'published' ? (
          <Input
            name="link"
            label={t('link')}
            value={publicUrl}
            readOnly
            onFocus={(event) => event.target.select()}
          />
        ) : (
          <Form
            action={action}
            method="PATCH"
            onSubmit={({ request }) => request({ status: 'published' }).then(reload)}
          >
            <div>
              <Submit>{t(status === 'draft' ? 'publish' : 'reinstate')}</Submit>
            </div>
          </Form>
        )}
      </Section>

      <Figures
        figures={[
          [t('taken'), seats.taken],
          [t('left'), seats.left ?? t('unlimited')],
          [t('waiting'), seats.waitlisted],
        ]}
      />

      {signUps.length > 0 && <SignUpChart signUps={signUps} />}
      <MailWarning viewer={managed.viewer} />

      <Section card title={t('withdrawTitle')}>
        <Row>
          {status === 'published' && (
            <>
              <Confirm
                action={action}
                method="PATCH"
                label={t('unpublish')}
                warning={t('unpublishWarning')}
                confirmLabel={t('unpublishConfirm')}
                onSubmit={({ request }) => request({ status: 'draft' }).then(reload)}
              />
              <Confirm
                action={action}
                method="PATCH"
                label={t('cancel')}
                warning={t('cancelWarning')}
                confirmLabel={t('cancelConfirm')}
                onSubmit={({ request }) => request({ status: 'cancelled' }).then(reload)}
              />
            </>
          )}
          <Confirm
            action={action}
            method="DELETE"
            label={t('delete')}
            warning={t('deleteWarning')}
            confirmLabel={t('deleteConfirm')}
            onSubmit={({ request }) => request().then(() => router.push('/dashboard'))}
          />
        </Row>
      </Section>
    </EventLayout>
  );
}
