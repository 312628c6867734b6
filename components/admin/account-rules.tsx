import { Disclosure } from '@/components/ui/disclosure';
import { Input, Select } from '@/components/ui/fields';
import { SelectOptions } from '@/components/ui/select-options';
import { SettingsForm } from '@/components/ui/settings-form';
import { Note, Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Site } from '@/lib/platform/site/schema';

const modes = ['open', 'review', 'invite'] as const;
const periods = ['attendees', 'commenters', 'contact', 'unverified'] as const;

export function SignUpRule({ signup, isFixed }: Pick<Site, 'signup'> & { isFixed: boolean }) {
  const t = useMessages('privacy');
  return (
    <Disclosure id="signup" title={t('signup')} hint={t(`signup.${signup}`)}>
      {isFixed ? (
        <Note>{t('signupFixed')}</Note>
      ) : (
        <SettingsForm action="/api/site" method="PATCH">
          <Select name="signup" label={t('signupWho')} hint={t('signupHint')} defaultValue={signup}>
            <SelectOptions values={modes} label={(mode) => t(`signup.${mode}`)} />
          </Select>
        </SettingsForm>
      )}
    </Disclosure>
  );
}

export function RetentionRule({ retention }: Pick<Site, 'retention'>) {
  const t = useMessages('privacy');
  const count = periods.filter((name) => retention[name]).length;
  return (
    <Disclosure title={t('retention')} hint={t('retentionState', { count })}>
      <Note>{t('retentionLead')}</Note>
      <SettingsForm
        action="/api/site"
        method="PATCH"
        toBody={(fields) => ({
          retention: Object.fromEntries(periods.map((name) => [name, fields[`retention.${name}`]])),
        })}
      >
        {[periods.slice(0, 2), periods.slice(2)].map((pair) => (
          <Pair key={pair[0]}>
            {pair.map((name) => (
              <Input
                key={name}
                name={`retention.${name}`}
                type="number"
                min={1}
                max={3650}
                label={t(`retention.${name}`)}
                hint={t(`retention.${name}Hint`)}
                defaultValue={retention[name] ?? ''}
              />
            ))}
          </Pair>
        ))}
      </SettingsForm>
    </Disclosure>
  );
}
