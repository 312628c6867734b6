import { PartyFields } from '@/components/registrations/party-fields';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Pair } from '@/components/ui/structure';
import type { Guest } from '@/lib/features/door/schema';
import { eventApi } from '@/lib/features/events/paths';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  form: Pick<RegistrationFormData, 'slug' | 'seats' | 'maxGuests'>;
  onAdmit(guest: Guest): void;
}

export function WalkInForm({ form, onAdmit }: Props) {
  const t = useMessages('door');
  const common = useMessages('form');
  const { left, ticketTypes } = form.seats;
  // At the door, nobody has to wait for the waitlist.
  const seats = {
    ...form.seats,
    ticketTypes: ticketTypes.map((type) => ({ ...type, available: type.left })),
  };

  async function admit({ request, form: element }: Submission<{ guest: Guest }>) {
    onAdmit((await request()).guest);
    element.reset();
  }

  return (
    <Disclosure
      title={t('walkIn')}
      hint={left === null ? t('walkInHint') : t('free', { count: left })}
    >
      <Form action={`${eventApi(form.slug)}/walk-ins`} onSubmit={admit}>
        <Pair>
          <Input name="name" label={common('name')} autoComplete="off" required />
          <PartyFields form={{ ...form, seats, waitlist: false }} byStaff />
        </Pair>
        <div>
          <Submit>{t('admit')}</Submit>
        </div>
      </Form>
    </Disclosure>
  );
}
