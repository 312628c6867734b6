import type { ComponentProps } from 'react';
import { Input } from './fields';
import { Form, Submit } from './form';

interface Props<Result> extends Pick<ComponentProps<typeof Form<Result>>, 'action' | 'onSubmit'> {
  label: string;
  hint: string;
  submitLabel: string;
}

/** Asks for the address of another server, and sends it as `url`. */
export function UrlForm<Result>({ label, hint, submitLabel, ...form }: Props<Result>) {
  return (
    <Form {...form}>
      <Input name="url" inputMode="url" label={label} hint={hint} autoComplete="off" required />
      <div>
        <Submit variant="secondary">{submitLabel}</Submit>
      </div>
    </Form>
  );
}
