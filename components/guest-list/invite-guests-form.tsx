import { useState } from 'react';
import { Select, TextArea } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Row } from '@/components/ui/structure';
import type { InviteOutcome } from '@/lib/features/guest-list/invite';
import { guestListLimits } from '@/lib/features/guest-list/limits';
import { guestListApi } from '@/lib/features/guest-list/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { GuestListPage } from '@/lib/screens/guest-list/guest-list-page';
import { EarlierAttendees } from './earlier-attendees';

const MAX_NAMED = 30;

function Outcome({ outcome }: { outcome: InviteOutcome }) {
  const t = useMessages('guestList');
  const leftOut = (['invalid', 'duplicates', 'registered'] as const).filter(
    (kind) => outcome[kind].length > 0,
  );
  const named = (all: string[]) => all.slice(0, MAX_NAMED).join(', ');
  return (
    <Notice
      tone={outcome.invited > 0 && outcome.invalid.length === 0 ? 'good' : 'warning'}
      role="status"
    >
      <strong>{t('outcome.invited', { count: outcome.invited })}</strong>
      {leftOut.map((kind) => (
        <p key={kind}>
          {t(`outcome.${kind}`, { list: named(outcome[kind]) })}
          {outcome[kind].length > MAX_NAMED &&
            ` ${t('outcome.more', { count: outcome[kind].length - MAX_NAMED })}`}
        </p>
      ))}
    </Notice>
  );
}

interface Props extends Pick<GuestListPage, 'otherEvents'> {
  slug: string;
  /** The slug of the event whose people are chosen at first, or else empty. */
  proposed: string;
  onInvite(): Promise<unknown>;
}

export function InviteGuestsForm({ slug, otherEvents, proposed, onInvite }: Props) {
  const t = useMessages('guestList');
  const [pasted, setPasted] = useState('');
  const [fromEvent, setFromEvent] = useState(proposed);
  const [outcome, setOutcome] = useState<InviteOutcome | null>(null);

  async function invite({ fields, form, request }: Submission<InviteOutcome>) {
    setOutcome(null);
    const registrations = new FormData(form).getAll('registrations');
    const reply = await request({ emails: [pasted], fromEvent, registrations, note: fields.note });
    // What could not be read stays, to be corrected and sent again.
    setPasted(reply.invalid.join('\n'));
    setFromEvent('');
    setOutcome(reply);
    await onInvite();
  }

  return (
    <Form action={guestListApi(slug)} onSubmit={invite}>
      <TextArea
        name="emails"
        rows={fromEvent ? 2 : 4}
        optional={fromEvent !== ''}
        label={t('emails')}
        hint={t('emailsHint', { max: guestListLimits.atOnce })}
        value={pasted}
        onChange={({ target }) => setPasted(target.value)}
        autoCapitalize="none"
        spellCheck={false}
      />
      {otherEvents.length > 0 && (
        <Select
          name="fromEvent"
          label={t('fromEvent')}
          optional
          value={fromEvent}
          onChange={({ target }) => setFromEvent(target.value)}
        >
          <option value="">{t('fromEventNone')}</option>
          {otherEvents.map(({ slug, label }) => (
            <option key={slug} value={slug}>
              {label}
            </option>
          ))}
        </Select>
      )}
      {fromEvent && <EarlierAttendees key={fromEvent} slug={fromEvent} />}
      <TextArea name="note" rows={2} label={t('note')} maxLength={guestListLimits.note} optional />
      {outcome && <Outcome outcome={outcome} />}
      <Row>
        <Submit>{t('send')}</Submit>
      </Row>
    </Form>
  );
}
