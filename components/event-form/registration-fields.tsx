import { Checkbox, Input, Select, TextArea } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { eventLimits } from '@/lib/features/events/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import { ItemList } from './item-list';
import { hasChoices, type Values } from './values';

export function RegistrationFields({
  form: { values, change, text, tick },
}: {
  form: Binding<Values>;
}) {
  const t = useMessages('eventForm');
  return (
    <>
      <Checkbox {...tick('waitlist')} label={t('waitlist')} hint={t('waitlistHint')} />
      <Checkbox
        {...tick('needsApproval')}
        label={t('needsApproval')}
        hint={t('needsApprovalHint')}
      />
      <Checkbox
        {...tick('confirmAddress')}
        label={t('confirmAddress')}
        hint={t('confirmAddressHint')}
      />
      <Checkbox {...tick('askFeedback')} label={t('askFeedback')} hint={t('askFeedbackHint')} />
      <Input
        {...text('maxGuests')}
        type="number"
        min={0}
        max={eventLimits.guests}
        label={t('maxGuests')}
        hint={t('maxGuestsHint')}
      />
      <Pair>
        <Input
          {...text('registrationOpens')}
          type="datetime-local"
          label={t('registrationOpens')}
          hint={t('opensHint')}
          optional
        />
        <Input
          {...text('registrationCloses')}
          type="datetime-local"
          label={t('registrationCloses')}
          hint={t('closesHint')}
          optional
        />
      </Pair>
      <TextArea
        {...text('confirmationNote')}
        rows={3}
        label={t('confirmationNote')}
        hint={t('confirmationNoteHint')}
        optional
      />
      <Input
        {...text('replyTo')}
        type="email"
        autoComplete="email"
        label={t('replyTo')}
        hint={t('replyToHint')}
        optional
      />
      <Input
        {...text('eraseAfterDays')}
        type="number"
        min={1}
        label={t('eraseAfterDays')}
        hint={t('eraseAfterDaysHint')}
        optional
      />

      <ItemList
        name="questions"
        items={values.questions}
        blank={{ label: '', kind: 'text', required: false, choices: '' }}
        max={eventLimits.questions}
        onChange={(questions) => change({ questions })}
      >
        {(question) => (
          <>
            <Pair>
              <Input {...question.text('label')} label={t('questionLabel')} />
              <Select {...question.text('kind')} label={t('questionKind')}>
                <option value="text">{t('kindText')}</option>
                <option value="choice">{t('kindChoice')}</option>
                <option value="multiple">{t('kindMultiple')}</option>
                <option value="checkbox">{t('kindCheckbox')}</option>
              </Select>
            </Pair>
            {hasChoices(question.values) && (
              <TextArea
                {...question.text('choices')}
                rows={3}
                label={t('choices')}
                hint={t('choicesHint')}
              />
            )}
            <Checkbox {...question.tick('required')} label={t('questionRequired')} />
          </>
        )}
      </ItemList>
    </>
  );
}
