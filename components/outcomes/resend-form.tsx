import { Submit } from '@/components/ui/form';
import { TextArea } from '@/components/ui/fields';
import styles from '@/components/ui/form.module.scss';
import { Failure } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import type { RefusedForm } from '@/lib/platform/http/refused-forms';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** While the database is away the real form cannot be built, so this sends the same fields again. */
export function ResendForm({ refused: { action, values, error } }: { refused: RefusedForm }) {
  const t = useMessages('retry');
  const typed = Object.entries(values).filter(
    ([name, value]) => value && /^(name|email|text|message|answers\.)/.test(name),
  );
  return (
    <Section card>
      <form className={styles.form} method="post" action={action}>
        <Failure>{error.message}</Failure>
        {Object.entries(values).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <TextArea
          name=""
          label={t('typed')}
          rows={5}
          value={typed.map(([, value]) => value).join('\n')}
          readOnly
        />
        <Submit>{t('resend')}</Submit>
      </form>
    </Section>
  );
}
