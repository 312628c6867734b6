import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { useEarlierAttendees } from '@/lib/features/guest-list/hooks';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './guest-list.module.scss';

/** The people of another event, all ticked at first. Each tick is a `registrations` field. */
export function EarlierAttendees({ slug }: { slug: string }) {
  const t = useMessages('guestList');
  const { data: people, error } = useEarlierAttendees(slug);
  const [unticked, setUnticked] = useState(new Set<string>());
  if (error) return <Notice tone="bad">{t('peopleFailed')}</Notice>;
  if (!people) return <Note>{t('peopleLoading')}</Note>;
  if (people.length === 0) return <Notice>{t('peopleNone')}</Notice>;

  const absent = people.filter(({ checkedInAt }) => !checkedInAt);
  const untick = (those: typeof people) => setUnticked(new Set(those.map(({ id }) => id)));
  function toggle(id: string) {
    const next = new Set(unticked);
    if (!next.delete(id)) next.add(id);
    setUnticked(next);
  }

  return (
    <>
      <Row>
        <Button small onClick={() => untick([])}>
          {t('tickAll')}
        </Button>
        {absent.length < people.length && (
          <Button small onClick={() => untick(absent)}>
            {t('tickCame')}
          </Button>
        )}
        <Button small onClick={() => untick(people)}>
          {t('tickNone')}
        </Button>
        <Note>{t('ticked', { count: people.length - unticked.size, total: people.length })}</Note>
      </Row>
      <div className={styles.people} role="group" aria-label={t('fromEvent')}>
        {people.map(({ id, name, email, status, checkedInAt }) => (
          <Checkbox
            key={id}
            name="registrations"
            value={id}
            label={name}
            hint={[email, checkedInAt && t('came'), status === 'waitlisted' && t('waitlisted')]
              .filter(Boolean)
              .join(' · ')}
            checked={!unticked.has(id)}
            onChange={() => toggle(id)}
          />
        ))}
      </div>
    </>
  );
}
