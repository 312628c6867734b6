import type { ReactNode } from 'react';
import type { EventCard as Card } from '@/lib/features/events/cards';
import { EventCard } from './event-card';
import styles from './event-list.module.scss';

/** Events are in order of their instants, so across zones their dates can repeat or go back. */
function byDay<T extends Card>(events: T[], direction: number): [T, ...T[]][] {
  const days = new Map<string, [T, ...T[]]>();
  for (const event of events) {
    const day = days.get(event.startDate);
    if (day) day.push(event);
    else days.set(event.startDate, [event]);
  }
  return [...days.values()].sort(([a], [b]) =>
    a.startDate < b.startDate ? -direction : direction,
  );
}

interface Props<T> {
  events: T[];
  latestFirst?: boolean;
  renderCard?(event: T): ReactNode;
}

export function DayGroups<T extends Card>({
  events,
  latestFirst,
  renderCard = (event) => <EventCard event={event} />,
}: Props<T>) {
  return byDay(events, latestFirst ? -1 : 1).map((day) => (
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
