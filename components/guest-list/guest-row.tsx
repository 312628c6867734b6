import { Badge, type Tone } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import { RowItem } from '@/components/ui/rows';
import type { GuestState } from '@/lib/features/guest-list/limits';
import { guestListApi } from '@/lib/features/guest-list/paths';
import type { Guest } from '@/lib/features/guest-list/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';

const tones: Record<GuestState, Tone> = {
  going: 'good',
  waiting: 'warning',
  declined: 'bad',
  unanswered: 'neutral',
};

interface Props {
  slug: string;
  guest: Guest;
  onChange(): Promise<unknown>;
}

export function GuestRow({ slug, guest, onChange }: Props) {
  const t = useMessages('guestList');
  const { id, name, email, state, guests, undelivered, reminded, url } = guest;
  const isUnanswered = state === 'unanswered';
  const details = [
    name && email,
    guests > 0 && t('guests', { count: guests }),
    isUnanswered && undelivered && t(`mail.${undelivered}`),
    isUnanswered && reminded && t('reminded'),
  ];
  return (
    <RowItem
      title={name || email}
      badges={<Badge tone={tones[state]}>{t(state)}</Badge>}
      lines={[details.filter(Boolean).join(' · '), isUnanswered && url && <a href={url}>{url}</a>]}
    >
      {(isUnanswered || state === 'declined') && (
        <Confirm
          action={`${guestListApi(slug)}/${id}`}
          method="DELETE"
          label={t('withdraw')}
          warning={t('withdrawWarning', { email })}
          confirmLabel={t('withdrawConfirm')}
          onDone={onChange}
        />
      )}
    </RowItem>
  );
}
