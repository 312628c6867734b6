import { useRouter } from 'next/router';
import { Form, Submit } from '@/components/ui/form';
import { rsvpApi } from '@/lib/features/guest-list/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './guest-list.module.scss';

export function LeaveGuestList({ token }: { token: string }) {
  const t = useMessages('rsvp');
  const router = useRouter();
  return (
    <details className={styles.leave}>
      <summary>{t('leave')}</summary>
      <Form
        action={rsvpApi(token)}
        method="DELETE"
        onDone={() => router.replace('/notices/uninvited')}
      >
        <p>{t('leaveWarning')}</p>
        <div>
          <Submit variant="danger" small>
            {t('leaveConfirm')}
          </Submit>
        </div>
      </Form>
    </details>
  );
}
