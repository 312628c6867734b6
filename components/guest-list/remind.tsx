import { useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Success } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { guestListApi } from '@/lib/features/guest-list/paths';
import { send } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  slug: string;
  /** How many guests have neither answered nor been reminded. */
  count: number;
  onRemind(): Promise<unknown>;
}

export function Remind({ slug, count, onRemind }: Props) {
  const t = useMessages('guestList');
  const [reminded, setReminded] = useState(0);

  async function remind() {
    const reply = await send<{ reminded: number }>('POST', `${guestListApi(slug)}/reminders`, {});
    setReminded(reply.reminded);
    await onRemind();
  }

  if (count > 0)
    return (
      <Row>
        <ActionButton action={remind}>{t('remind', { count })}</ActionButton>
        <Note>{t('remindHint')}</Note>
      </Row>
    );
  return reminded > 0 && <Success>{t('remindDone', { count: reminded })}</Success>;
}
