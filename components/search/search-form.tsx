import { useRouter } from 'next/router';
import { useEffect, useRef, type FormEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/fields';
import type { EventQuery } from '@/lib/features/events/hooks';
import { withQuery } from '@/lib/features/events/paths';
import type { Topic } from '@/lib/features/events/topics';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import styles from './search.module.scss';

const TYPING_PAUSE_MS = 200;

/** Writes what is typed into the URL, which is the search's only state. */
export function SearchForm({ query, topics }: { query: EventQuery; topics: Topic[] }) {
  const t = useMessages('search');
  const locale = useLocale();
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const timer = useRef<number>(undefined);
  const { q = '', topic = '', from = '', to = '', organiser } = query;

  useEffect(() => () => clearTimeout(timer.current), []);

  // The URL can also change by itself: through a link, or the back button.
  useEffect(() => {
    if (!form.current || form.current.contains(document.activeElement)) return;
    for (const [name, value] of Object.entries({ q, topic, from, to }))
      form.current[name].value = value;
  }, [q, topic, from, to]);

  function search(event: FormEvent<HTMLFormElement>) {
    if (event.type === 'submit') event.preventDefault();
    const url = withQuery(
      '/search',
      Object.fromEntries(new FormData(event.currentTarget)) as EventQuery,
    );
    clearTimeout(timer.current);
    // Shallow: the URL changes without running getServerSideProps, and SWR fetches the results.
    timer.current = window.setTimeout(
      () => router.replace(url, undefined, { shallow: true }),
      TYPING_PAUSE_MS,
    );
  }

  const isUnknownTopic = topic && !topics.some(({ key }) => key === topic);
  return (
    <form
      ref={form}
      role="search"
      className={styles.form}
      action={localPath(locale, '/search')}
      onChange={search}
      onSubmit={search}
    >
      <Input
        name="q"
        type="search"
        label={t('words')}
        placeholder={t('wordsHint')}
        defaultValue={q}
        maxLength={200}
      />
      <Select name="topic" label={t('topic')} defaultValue={topic}>
        <option value="">{t('anyTopic')}</option>
        {isUnknownTopic && <option>{topic}</option>}
        {topics.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </Select>
      <Input name="from" type="date" label={t('from')} defaultValue={from} />
      <Input name="to" type="date" label={t('to')} defaultValue={to} />
      <Button type="submit" variant="primary">
        {t('submit')}
      </Button>
      {organiser && <input type="hidden" name="organiser" value={organiser} />}
    </form>
  );
}
