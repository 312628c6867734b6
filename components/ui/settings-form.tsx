import { useState, type ComponentProps, type ReactNode } from 'react';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Form, Submit, type Submission } from './form';
import { Success } from './notice';

interface Props extends Pick<ComponentProps<typeof Form>, 'action' | 'method'> {
  /** "Save" and "Saved.", unless given. */
  submitLabel?: string;
  doneText?: string;
  /** Makes the JSON to send, where the fields as they are will not do. */
  toBody?(fields: Record<string, string>): object;
  children?: ReactNode;
}

/** A form that stays on its page and says when it has been saved. */
export function SettingsForm({ submitLabel, doneText, toBody, children, ...props }: Props) {
  const t = useMessages('dashboard');
  const reload = useReload();
  const [done, setDone] = useState(false);

  async function save({ fields, form, request }: Submission<unknown>) {
    setDone(false);
    await request(toBody?.(fields)).then(reload);
    form
      .querySelectorAll<HTMLInputElement>('[type=password]')
      .forEach((input) => (input.value = ''));
    setDone(true);
  }

  return (
    <Form {...props} onSubmit={save}>
      {children}
      {done && <Success>{doneText ?? t('saved')}</Success>}
      <div>
        <Submit variant="secondary">{submitLabel ?? t('save')}</Submit>
      </div>
    </Form>
  );
}
