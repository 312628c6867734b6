import { mutate } from 'swr';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { VERSION_API } from '@/lib/screens/lab/paths';

async function change({ request }: Submission<unknown>) {
  await request();
  await mutate((key) => String(key).startsWith('/api/rendering/'));
}

export function ChangeData() {
  const t = useMessages('labSpecimen');
  return (
    <Form action={VERSION_API} onSubmit={change}>
      <Submit>{t('change')}</Submit>
    </Form>
  );
}
