import type { ReactNode } from 'react';
import type { EventCard as Card } from '@/lib/events/cards';
import { EventCard } from './event-card';
import styles from './event-list.module.scss';

/** Events are in order of their instants, so across zones one date can come up twice. */
function byDay<T extends Card>(events: T[]): [T, ...T[]][] {
  const days = new Map<string, [T, ...T[]]>();
  for (const event of events) {
    const day = days.get(event.startDate);
    if (day) day.push(event);
    else days.set(event.startDate, [event]);
  }
  return [...days.values()];
}

interface Props<T> {
  events: T[];
  renderCard?(event: T): ReactNode;
}

export function DayGroups<T extends Card>({
  events,
  renderCard = (event) => <EventCard event={event} />,
}: Props<T>) {
  return byDay(events).map((day) => (
    <div key={day[0].startDate} className={styles.day}>
      <h2>
        <time dateTime={day[0].startDate}>{day[0].date}</time> <span>{day[0].weekday}</span>
      </h2>
      <ul>
        {day.map((event) => (
          <li key={event.slug}>{renderCard(event)}</li>
        ))}
      </ul>
    </div>
  ));
}
