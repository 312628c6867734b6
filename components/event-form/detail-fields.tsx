import { Input, Select } from '@/components/ui/fields';
import { eventLimits } from '@/lib/features/events/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import { SlugField } from './slug-field';
import type { Values } from './values';

export function DetailFields({
  form: { values, change, text },
  hasLink,
}: {
  form: Binding<Values>;
  hasLink: boolean;
}) {
  const t = useMessages('eventForm');
  return (
    <>
      <Input
        {...text('summary')}
        label={t('summary')}
        hint={t('summaryHint', { max: eventLimits.summary })}
        optional
      />
      <Input
        {...text('topics')}
        label={t('topics')}
        hint={t('topicsHint', { max: eventLimits.topics })}
        optional
      />
      <Input
        {...text('onlineUrl')}
        inputMode="url"
        label={t('onlineUrl')}
        hint={t('onlineUrlHint')}
        optional
      />
      <Input {...text('url')} inputMode="url" label={t('url')} optional />
      <Select {...text('comments')} label={t('comments')}>
        <option value="open">{t('commentsOpen')}</option>
        <option value="held">{t('commentsHeld')}</option>
        <option value="off">{t('commentsOff')}</option>
      </Select>
      {hasLink && (
        <SlugField
          value={values.slug}
          onChange={(slug) => change({ slug })}
          hint={values.unlisted ? 'unlistedHint' : 'changeHint'}
        />
      )}
    </>
  );
}
