import { useState, type ChangeEvent } from 'react';
import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { CopyField } from '@/components/ui/copy-field';
import { Input, Select } from '@/components/ui/fields';
import { SelectOptions } from '@/components/ui/select-options';
import { PageHeading, Pair, Section } from '@/components/ui/structure';
import type { Topic } from '@/lib/features/events/topics';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { languageName } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { feedLimits } from '@/lib/screens/feeds/limits';
import styles from './embed-builder.module.scss';
import { embedOf, snippetOf, type Choices } from './embed-snippet';

interface Props {
  viewer: Viewer;
  /** The viewer's own, as an organiser. */
  handle: string;
  topics: Topic[];
}

const lengths = [3, 5, 10, feedLimits.embeddedEvents].map(String);

export function EmbedBuilderScreen({ viewer, handle, topics }: Props) {
  const t = useMessages('embedBuilder');
  const site = useIdentity();
  const locale = useLocale();
  const [choices, setChoices] = useState<Choices>({
    source: 'site',
    topic: topics[0]?.key ?? '',
    organiser: handle,
    view: 'list',
    limit: '5',
    theme: 'auto',
    locale: site.locales.includes(locale) ? locale : site.defaultLocale,
  });
  const { path, height } = embedOf(choices);

  const field = (name: keyof Choices) => ({
    name,
    label: t(name),
    value: choices[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      setChoices({ ...choices, [name]: target.value }),
  });
  const select = <Value extends string>(
    name: keyof Choices,
    values: readonly Value[],
    label: (value: Value) => string | undefined,
  ) => (
    <Select {...field(name)}>
      <SelectOptions values={values} label={label} />
    </Select>
  );
  const sources = (['site', 'topic', 'organiser'] as const).filter(
    (source) => source !== 'topic' || topics.length > 0,
  );

  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading title={t('title')} lead={t('lead')} />
      <Section card>
        <Pair>
          {select('source', sources, (source) => t(`${source}Source`))}
          {choices.source === 'topic' &&
            select(
              'topic',
              topics.map(({ key }) => key),
              (key) => topics.find((topic) => topic.key === key)?.name,
            )}
          {choices.source === 'organiser' && (
            <Input {...field('organiser')} hint={t('organiserHint')} />
          )}
          {select('view', ['list', 'month'], t)}
          {choices.view === 'list' && select('limit', lengths, String)}
          {select('theme', ['auto', 'light', 'dark'], t)}
          {site.locales.length > 1 && select('locale', site.locales, languageName)}
        </Pair>
        <CopyField
          label={t('snippet')}
          hint={t('snippetHint')}
          value={snippetOf(site.url + path, site.name, height)}
        />
      </Section>
      <Section title={t('preview')}>
        {/* A new frame for each address, or every choice would add a step to the Back button. */}
        <iframe
          key={path}
          className={styles.preview}
          src={path}
          title={t('preview')}
          height={height}
        />
      </Section>
    </DashboardLayout>
  );
}
