import { mutate } from 'swr';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { VERSION_API } from '@/lib/screens/lab/paths';

export function ChangeData({ onChanged }: { onChanged?(version: number): void }) {
  const t = useMessages('labSpecimen');

  async function change({ request }: Submission<{ version: number }>) {
    const { version } = await request();
    onChanged?.(version);
    await mutate((key) => String(key).startsWith('/api/rendering/'));
  }

  return (
    <Form action={VERSION_API} onSubmit={change}>
      <Submit>{t('change')}</Submit>
    </Form>
  );
}
