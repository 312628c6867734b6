import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { Note } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { problemOf, useDatesPreview } from '@/lib/workflows/publishing/hooks';
import { toPayload, type Values } from './values';

export function DatesPreview({ values }: { values: Values }) {
  const t = useMessages('eventForm');
  const { start, timeZone, repeat } = toPayload(values);
  const { data, error } = useDatesPreview({ start, timeZone, repeat });
  if (error?.body) return <Notice tone="warning">{problemOf(error)}</Notice>;
  if (!data) return null;
  return (
    <div>
      <Note>
        {data.count === null
          ? t('datesOpen')
          : t(data.count > data.dates.length ? 'datesFirst' : 'dates', { count: data.count })}
      </Note>
      <ul aria-label={t('datesLabel')}>
        {data.dates.map(({ date, label }) => (
          <li key={date}>
            <Badge tone="accent">{label}</Badge>
          </li>
        ))}
      </ul>
    </div>
  );
}
