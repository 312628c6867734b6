import {
  createContext,
  useContext,
  useEffect,
  useRef,
  type ComponentProps,
  type FormEvent,
  type ReactNode,
} from 'react';
import { OwnLinks } from '@/components/layout/own-links';
import { send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { HONEYPOT_FIELD } from '@/lib/platform/http/limits';
import type { ErrorBody } from '@/lib/platform/http/refusal';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { Button } from './button';
import styles from './form.module.scss';
import { Failure } from './notice';

/** What was typed into a form that was posted without JavaScript, and why it was refused. */
export interface Refused {
  values: Record<string, string>;
  error: ErrorBody;
}

export const FormContext = createContext<{
  pending?: boolean;
  error?: ErrorBody | null;
  values?: Refused['values'];
}>({});

export interface Submission<Result> {
  fields: Record<string, string>;
  form: HTMLFormElement;
  /** Sends the fields, or `body` in their place, to the form's action. */
  request(body?: object): Promise<Result>;
}

interface Props<Result> {
  action: string;
  method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Follows once the fields have been sent as they are, and accepted. */
  onDone?(result: Result): unknown;
  /** Takes over the sending. What it throws is shown in the form, which keeps what was typed. */
  onSubmit?(submission: Submission<Result>): Promise<unknown>;
  refused?: Refused;
  /** Adds the honeypot, and links to the privacy page and the terms. */
  isPublic?: boolean;
  children: ReactNode;
}

/** A plain HTML form that, where JavaScript runs, is sent without leaving the page. */
export function Form<Result>({
  action,
  method = 'POST',
  onDone,
  onSubmit = ({ request }) => request().then(onDone),
  refused,
  isPublic,
  children,
}: Props<Result>) {
  const t = useMessages('form');
  const locale = useLocale();
  const { formLinks } = useIdentity();
  const { pending, error, run } = useAction(refused?.error);
  const element = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const invalid = error && element.current?.querySelectorAll<HTMLElement>('[aria-invalid=true]');
    for (const field of invalid || []) field.closest('details')?.setAttribute('open', '');
    if (invalid)
      (invalid[0] ?? element.current?.querySelector<HTMLElement>('[role=alert]'))?.focus();
  }, [error]);

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const { submitter } = event.nativeEvent as SubmitEvent;
    const fields = Object.fromEntries(new FormData(form, submitter)) as Record<string, string>;
    const request = (body: object = new URLSearchParams(fields)) =>
      send<Result>(method, action, body);
    void run(() => onSubmit({ fields, form, request }));
  }

  return (
    <form ref={element} className={styles.form} method="post" action={action} onSubmit={submit}>
      <input type="hidden" name="locale" value={locale} />
      {method !== 'POST' && <input type="hidden" name="_method" value={method} />}
      <Failure tabIndex={-1}>{error?.message}</Failure>
      <FormContext value={{ pending, error, values: refused?.values }}>{children}</FormContext>
      {isPublic && formLinks.length > 0 && (
        // In a new tab, so that what has been typed stays.
        <p className={styles.legal}>
          <OwnLinks links={formLinks} target="_blank" />
        </p>
      )}
      {isPublic && (
        <label className={styles.honeypot} aria-hidden>
          {t('honeypot')}
          <input name={HONEYPOT_FIELD} tabIndex={-1} autoComplete="off" />
        </label>
      )}
    </form>
  );
}

export function Submit(props: ComponentProps<typeof Button>) {
  return (
    <Button
      type="submit"
      variant="primary"
      aria-busy={useContext(FormContext).pending}
      {...props}
    />
  );
}
