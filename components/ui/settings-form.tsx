import { useState, type ComponentProps } from 'react';
import { useReload } from '@/lib/platform/browser/use-reload';
import { Form, Submit, type Submission } from './form';
import { Notice } from './notice';

interface Props extends Pick<ComponentProps<typeof Form>, 'action' | 'method' | 'children'> {
  submitLabel: string;
  doneText: string;
}

/** A form that stays on its page and says when it has been saved. */
export function SettingsForm({ submitLabel, doneText, children, ...props }: Props) {
  const reload = useReload();
  const [done, setDone] = useState(false);

  async function save({ form, request }: Submission<unknown>) {
    setDone(false);
    await request().then(reload);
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
