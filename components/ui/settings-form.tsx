import { useState, type ComponentProps } from 'react';
import { useReload } from '@/lib/platform/browser/use-reload';
import { Form, Submit, type Submission } from './form';
import { Notice } from './notice';

interface Props extends Pick<ComponentProps<typeof Form>, 'action' | 'method' | 'children'> {
  submitLabel: string;
  doneText: string;
  /** Makes the JSON to send, where the fields as they are will not do. */
  toBody?(fields: Record<string, string>): object;
}

/** A form that stays on its page and says when it has been saved. */
export function SettingsForm({ submitLabel, doneText, toBody, children, ...props }: Props) {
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
      {done && (
        <Notice tone="good" role="status">
          {doneText}
        </Notice>
      )}
      <div>
        <Submit variant="secondary">{submitLabel}</Submit>
      </div>
    </Form>
  );
}
