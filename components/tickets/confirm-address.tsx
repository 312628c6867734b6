import { useRouter } from 'next/router';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { ticketApi, ticketPath } from '@/lib/features/registrations/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ApiTicket } from '@/lib/screens/tickets/ticket-page';

/** A button, because mail scanners open every link in a mail. The ticket then has a new link. */
export function ConfirmAddress({ token, code }: { token: string; code: string }) {
  const t = useMessages('ticket');
  const router = useRouter();
  const confirm = async ({ request }: Submission<ApiTicket>) =>
    router.replace(ticketPath((await request()).registration.token));
  return (
    <Form action={`${ticketApi(token)}/confirmation`} onSubmit={confirm}>
      <input type="hidden" name="code" value={code} />
      <Submit>{t('confirmAddress')}</Submit>
    </Form>
  );
}
