import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { optOutApi } from '@/lib/features/mail-rules/paths';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { OptOutPage } from '@/lib/screens/outcomes/opt-out-page';

export function OptOutScreen({ token, kind, organiser, optedOut }: OptOutPage) {
  const t = useMessages('optOut');
  const reload = useReload();
  const state = optedOut ? 'stopped' : 'asking';
  const lead = t(`${kind}.${state}Text`, { organiser: organiser ?? t('thisOrganiser') });
  return (
    <FormPage title={t(`${kind}.${state}Title`)} lead={lead} noindex>
      <Form action={optOutApi(token)} method={optedOut ? 'DELETE' : 'POST'} onDone={reload}>
        <Submit variant={optedOut ? 'secondary' : 'primary'}>
          {t(optedOut ? 'undo' : `${kind}.action`)}
        </Submit>
      </Form>
    </FormPage>
  );
}
