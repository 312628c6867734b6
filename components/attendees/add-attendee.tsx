import { useState } from 'react';
import { StaffPaymentField } from '@/components/payments/staff-payment-field';
import { PartyFields } from '@/components/registrations/party-fields';
import { QuestionFields } from '@/components/registrations/question-fields';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Success } from '@/components/ui/notice';
import { Pair } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import type { Attendee } from '@/lib/features/registrations/public-registration';

export function AddAttendee({
  form,
  onAdd,
}: {
  form: RegistrationFormData;
  onAdd(): Promise<unknown>;
}) {
  const t = useMessages('attendees');
  const tTakings = useMessages('takings');
  const common = useMessages('form');
  const [added, setAdded] = useState<Attendee | null>(null);

  async function add({ request, fields, form: element }: Submission<{ registration: Attendee }>) {
    setAdded(null);
    const { paymentMethod, ...unpriced } = fields;
    const body = paymentMethod === 'none' ? { ...unpriced, complimentary: 'on' } : fields;
    setAdded((await request(new URLSearchParams(body))).registration);
    element.reset();
    await onAdd();
  }

  return (
    <Disclosure title={t('add')} hint={t('addHint')}>
      <Form action={`${eventApi(form.slug)}/attendees`} onSubmit={add}>
        <Pair>
          <Input name="name" label={common('name')} autoComplete="off" required />
          <Input name="email" type="email" label={common('email')} autoComplete="off" required />
        </Pair>
        <PartyFields form={form} byStaff />
        {form.seats.terms && <StaffPaymentField methods={form.seats.terms.methods} />}
        <QuestionFields
          questions={form.questions.map((question) => ({ ...question, required: false }))}
        />
        {added && (
          <Success>
            {added.status === 'awaiting_payment'
              ? tTakings('addedUnpaid', { name: added.name })
              : t(added.status === 'confirmed' ? 'added' : 'addedToWaitlist', { name: added.name })}
          </Success>
        )}
        <div>
          <Submit>{t('addSubmit')}</Submit>
        </div>
      </Form>
    </Disclosure>
  );
}
