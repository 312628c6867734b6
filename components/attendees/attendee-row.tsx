import { useState } from 'react';
import { PaymentActions, PaymentBadge, PaymentLine } from '@/components/payments/attendee-payment';
import { RefundAmount, useRefundAmount } from '@/components/payments/refund-amount';
import { useAnswerLine } from '@/components/registrations/use-answer-line';
import { StatusBadge } from '@/components/tickets/status-badge';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { RowItem } from '@/components/ui/rows';
import { send } from '@/lib/platform/browser/request';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import type { Attendee } from '@/lib/features/registrations/public-registration';
import { ChangeAttendee } from './change-attendee';

interface Props {
  attendee: Attendee;
  form: RegistrationFormData;
  onChange(): Promise<unknown>;
}

export function AttendeeRow({ attendee, form, onChange }: Props) {
  const t = useMessages('attendees');
  const line = useAnswerLine();
  const [changing, setChanging] = useState(false);
  const { id, name, email, status, guests, answers, asked, payment } = attendee;
  const amountIn = useRefundAmount(payment);
  const api = `${eventApi(form.slug)}/registrations/${id}`;
  const decide = (action: string, amount?: number) =>
    send('PATCH', api, { action, amount }).then(onChange);
  const ticketType = form.seats.ticketTypes.find((type) => type.id === attendee.ticketType)?.name;
  const answered = Object.entries(answers).map(([key, answer]) => line(asked[key] ?? key, answer));
  const hasEnded = status === 'cancelled' || status === 'declined' || status === 'expired';

  if (changing)
    return (
      <ChangeAttendee
        {...{ api, attendee, form }}
        onSave={onChange}
        onClose={() => setChanging(false)}
      />
    );
  return (
    <RowItem
      title={name || t('erased')}
      badges={
        <>
          <StatusBadge status={status} />
          {payment && <PaymentBadge attendee={attendee} payment={payment} />}
          {attendee.awaits.includes('address') && <Badge>{t('addressUnconfirmed')}</Badge>}
          {attendee.checkedInAt && <Badge tone="accent">{t('checkedIn')}</Badge>}
        </>
      }
      lines={[
        [email, guests > 0 && t('guests', { count: guests }), ticketType]
          .filter(Boolean)
          .join(' · '),
        payment && <PaymentLine key="payment" payment={payment} />,
        ...answered,
      ]}
    >
      {status === 'pending' && (
        <>
          <ActionButton variant="primary" action={() => decide('approve')}>
            {t('approve')}
          </ActionButton>
          <ActionButton action={() => decide('decline')}>{t('decline')}</ActionButton>
        </>
      )}
      {status === 'declined' && name && (
        <ActionButton action={() => decide('approve')}>{t('takeBack')}</ActionButton>
      )}
      {payment && <PaymentActions {...{ attendee, payment, api, onChange }} />}
      {!hasEnded && name && (
        <Button small onClick={() => setChanging(true)}>
          {t('change')}
        </Button>
      )}
      {!hasEnded && status !== 'pending' && (
        <Confirm
          action={api}
          method="PATCH"
          label={t('remove')}
          warning={t('removeWarning', { name })}
          confirmLabel={t('removeConfirm')}
          onSubmit={({ fields }) => decide('cancel', amountIn(fields))}
        >
          {payment && payment.refundable > 0 && <RefundAmount payment={payment} />}
        </Confirm>
      )}
      {hasEnded && (name || !payment) && (
        <Confirm
          action={api}
          method="DELETE"
          label={t('erase')}
          warning={t('eraseWarning', { name })}
          confirmLabel={t('eraseConfirm')}
          onDone={onChange}
        />
      )}
    </RowItem>
  );
}
