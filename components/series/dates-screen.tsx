import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { OccupancyText } from '@/components/dashboard/occupancy-text';
import { SavedNotice } from '@/components/dashboard/saved-notice';
import { CopyField } from '@/components/ui/copy-field';
import { Disclosure } from '@/components/ui/disclosure';
import { EmptyState } from '@/components/ui/empty-state';
import { NextPage } from '@/components/ui/next-page';
import { Note, Section } from '@/components/ui/structure';
import { Tabs } from '@/components/ui/tabs';
import { manageEventPath, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { SeriesDates } from '@/lib/screens/dashboard/series-dates';
import { DateRows } from './date-rows';
import { PatternForm } from './pattern-form';

export function DatesScreen({ series, ...managed }: ManagedEvent & SeriesDates) {
  const t = useMessages('series');
  const tPattern = useMessages('pattern');
  const { slug, title, when, can } = managed.header;
  if (!series)
    return (
      <EventLayout {...managed}>
        <EmptyState icon="calendar" title={tPattern('noSeries')} />
      </EventLayout>
    );

  const { description, publicUrl, pattern, show, dates } = series;
  const tabs = (['upcoming', 'past'] as const).map((name) => ({
    href: withQuery(`${manageEventPath(slug)}/dates`, { show: name }),
    label: t(name),
    current: name === show,
  }));

  return (
    <EventLayout {...managed}>
      <SavedNotice />
      <Section card title={description} lead={publicUrl ? tPattern('pageLead') : undefined}>
        {publicUrl && <CopyField label={tPattern('page')} value={publicUrl} />}
      </Section>
      {pattern && (
        // A saved pattern, or another date, starts the form afresh.
        <Disclosure
          key={slug + JSON.stringify(pattern)}
          title={tPattern('title')}
          hint={tPattern('hint', { date: when.dates })}
        >
          <PatternForm slug={slug} present={pattern} />
        </Disclosure>
      )}
      <Section card>
        <Tabs label={tPattern('period')} tabs={tabs} />
        {dates.length === 0 && <Note>{t(`${show}Empty`)}</Note>}
        <DateRows
          dates={dates}
          title={title}
          current={slug}
          hrefOf={(date) => manageEventPath(date.slug) + (can.edit ? '' : '/door')}
          renderDetail={(date) => <OccupancyText {...date} />}
        />
        <NextPage cursor={series.nextCursor} />
      </Section>
    </EventLayout>
  );
}
