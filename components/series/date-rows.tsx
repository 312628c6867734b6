import type { ReactNode } from 'react';
import { DateBlock } from '@/components/events/date-block';
import { EventBadges } from '@/components/events/event-badges';
import { Link } from '@/components/ui/link';
import type { DateRow } from '@/lib/screens/series/series-page';
import styles from './series.module.scss';

interface Props<Row> {
  dates: Row[];
  /** The series' title, which a date repeats only if its own differs. */
  title: string;
  hrefOf(date: Row): string;
  /** The slug of the date whose page this is. */
  current?: string;
  renderDetail?(date: Row): ReactNode;
}

export function DateRows<Row extends DateRow>(props: Props<Row>) {
  const { dates, title, hrefOf, current, renderDetail } = props;
  return (
    <ul className={styles.dates}>
      {dates.map((date) => (
        <li key={date.slug}>
          <DateBlock month={date.when.month} day={date.when.day} />
          <div>
            <p className={styles.day}>
              <Link href={hrefOf(date)} aria-current={date.slug === current || undefined}>
                {date.when.dates}
              </Link>
              <EventBadges status={date.status} demo={false} />
            </p>
            <p>
              {[date.when.times, date.title !== title && date.title, date.location]
                .filter(Boolean)
                .join(' · ')}
            </p>
            {renderDetail && <p>{renderDetail(date)}</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}
