import { Form, Submit } from '@/components/ui/form';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ticketApi } from '@/lib/features/registrations/paths';

/** A button, because mail scanners open every link in a mail. */
export function ConfirmAddress({ token, code }: { token: string; code: string }) {
  const t = useMessages('ticket');
  const reload = useReload();
  return (
    <Form
      action={`${ticketApi(token)}/confirmation`}
      onSubmit={({ request }) => request().then(reload)}
    >
      <input type="hidden" name="code" value={code} />
      <Submit>{t('confirmAddress')}</Submit>
    </Form>
  );
}
