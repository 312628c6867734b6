import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';

const steps = {
  unconfirmed: { path: 'confirmation', notice: 'subscription-confirmed' },
  confirmed: { path: 'unsubscribe', notice: 'unsubscribed' },
};

export function SubscriptionScreen({
  token,
  state,
}: {
  token: string;
  state: keyof typeof steps | 'gone';
}) {
  const t = useMessages('subscription');
  const router = useRouter();
  return (
    <FormPage title={t(`${state}Title`)} lead={t(`${state}Text`)} noindex>
      {state !== 'gone' && (
        <Form
          action={`/api/newsletter/${token}/${steps[state].path}`}
          onDone={() => router.push(`/notices/${steps[state].notice}`)}
        >
          <Submit>{t(`${state}Action`)}</Submit>
        </Form>
      )}
    </FormPage>
  );
}
