import dynamic from 'next/dynamic';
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

// The decoder is large, and only needed once the camera is on.
const Scanner = dynamic(() => import('./scanner').then((module) => module.Scanner), { ssr: false });

export function DoorScreen({ door: rendered, ...managed }: ManagedEvent & { door: Door }) {
  const t = useMessages('door');
  const [q, setQ] = useState('');
  const [scanning, setScanning] = useState(false);
  const { arrived, expected, guests, verdict, checkIn, undo } = useDoor(
    managed.header.slug,
    q.trim(),
    rendered,
  );

  return (
    <EventLayout {...managed}>
      <Section
        card
        title={t('counts', { arrived, expected })}
        action={
          <Button
            variant={scanning ? 'secondary' : 'primary'}
            onClick={() => setScanning(!scanning)}
          >
            {t(scanning ? 'stop' : 'scan')}
          </Button>
        }
      >
        <progress className={styles.progress} value={arrived} max={expected || 1} aria-hidden />
        {scanning && <Scanner onCode={checkIn} />}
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
                [guest.hint, t('people', { count: guest.guests + 1 }), guest.ticketType]
                  .filter(Boolean)
                  .join(' · '),
              ]}
            >
              {guest.status === 'confirmed' && (
                <Button
                  small
                  variant={guest.checkedInAt ? 'secondary' : 'primary'}
                  onClick={() => (guest.checkedInAt ? undo(guest) : checkIn(guest.id))}
                >
                  {t(guest.checkedInAt ? 'undo' : 'checkIn')}
                </Button>
              )}
            </RowItem>
          ))}
        </Rows>
      </Section>
      <div className={styles.verdict} role="status">
        {verdict && <Verdict verdict={verdict} onUndo={undo} />}
      </div>
    </EventLayout>
  );
}
