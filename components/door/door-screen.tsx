import { useState } from 'react';
import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { StatusBadge } from '@/components/tickets/status-badge';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { useDoor } from '@/lib/features/door/hooks';
import type { Door } from '@/lib/features/door/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';
import { Verdict } from './verdict';
import { Viewfinder } from './viewfinder';
import { WalkInForm } from './walk-in-form';

interface Props extends ManagedEvent {
  door: Door;
  maxGuests: number;
}

export function DoorScreen({ door: rendered, maxGuests, ...managed }: Props) {
  const t = useMessages('door');
  const [q, setQ] = useState('');
  const [scanning, setScanning] = useState(false);
  const { slug } = managed.header;
  const { arrived, expected, seats, guests, verdict, checkIn, clearVerdict, showAdmitted, undo } =
    useDoor(slug, q.trim(), rendered);
  const counts = t('counts', { arrived, expected });
  const outcome = verdict && <Verdict verdict={verdict} onUndo={undo} />;

  function scan() {
    // The last person's green must not pass for the next one's.
    clearVerdict();
    setScanning(true);
  }

  return (
    <EventLayout {...managed}>
      <Section
        card
        title={counts}
        action={
          <Button variant="primary" onClick={scan}>
            {t('scan')}
          </Button>
        }
      >
        <progress className={styles.progress} value={arrived} max={expected || 1} aria-hidden />
        <Input
          name="q"
          type="search"
          label={t('search')}
          autoComplete="off"
          onChange={(event) => setQ(event.target.value)}
        />
        {guests.length === 0 && <Note>{t(q ? 'noMatch' : 'nobodyYet')}</Note>}
        <Rows label={t(q ? 'matches' : 'latest')}>
          {guests.map((guest) => (
            <RowItem
              key={guest.id}
              title={guest.name}
              badges={
                guest.checkedInAt ? (
                  <Badge tone="accent">{t('inside')}</Badge>
                ) : (
                  <StatusBadge status={guest.status} />
                )
              }
              lines={[
                [
                  guest.hint,
                  t('people', { count: guest.guests + 1 }),
                  guest.ticketType,
                  guest.status === 'waitlisted' && !guest.fits && t('noRoom'),
                ]
                  .filter(Boolean)
                  .join(' · '),
              ]}
            >
              {guest.status === 'confirmed' && (
                <Button
                  small
                  variant={guest.checkedInAt ? 'secondary' : 'primary'}
                  onClick={() => (guest.checkedInAt ? undo(guest) : checkIn({ code: guest.id }))}
                >
                  {t(guest.checkedInAt ? 'undo' : 'checkIn')}
                </Button>
              )}
              {guest.fits && (
                <Button
                  small
                  variant="primary"
                  onClick={() => checkIn({ code: guest.id, fromWaitlist: true })}
                >
                  {t('admit')}
                </Button>
              )}
            </RowItem>
          ))}
        </Rows>
      </Section>
      <WalkInForm form={{ slug, seats, maxGuests }} onAdmit={showAdmitted} />
      <div className={styles.verdict} role="status">
        {!scanning && outcome}
      </div>
      {scanning && (
        <Viewfinder
          title={counts}
          onCode={(code) => checkIn({ code, scanned: true })}
          onClose={() => setScanning(false)}
        >
          {outcome}
        </Viewfinder>
      )}
    </EventLayout>
  );
}
