import { mutate } from 'swr';
import { Form, Submit } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { VERSION_API } from '@/lib/screens/lab/paths';

const refetchLabData = () => mutate((key) => String(key).startsWith('/api/rendering/'));

export function ChangeData() {
  const t = useMessages('labSpecimen');
  return (
    <Form action={VERSION_API} onDone={refetchLabData}>
      <Submit>{t('change')}</Submit>
    </Form>
  );
}
