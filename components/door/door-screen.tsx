import { useState } from 'react';
import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { useDoor } from '@/lib/features/door/hooks';
import type { Door } from '@/lib/features/door/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';
import { GuestRow } from './guest-row';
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
  const door = useDoor(slug, q.trim(), rendered);
  const { arrived, expected, seats, guests, verdict, checkIn, clearVerdict, showAdmitted } = door;
  const counts = t('counts', { arrived, expected });
  const outcome = verdict && <Verdict verdict={verdict} door={door} />;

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
            <GuestRow key={guest.id} guest={guest} door={door} />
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
