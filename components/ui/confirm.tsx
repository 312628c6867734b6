import type { ComponentProps, ReactNode } from 'react';
import { buttonClass } from './button';
import styles from './confirm.module.scss';
import { Form, Submit } from './form';
import { Row } from './structure';

interface Props<Result> extends Omit<ComponentProps<typeof Form<Result>>, 'children'> {
  label: string;
  warning: string;
  confirmLabel: string;
  open?: boolean;
  onToggle?(open: boolean): void;
  /** For a step that deserves a second look, but destroys nothing. */
  calm?: boolean;
  /** Stands beside the button that confirms. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** A button that first says what it will do. It is a <details>, so it asks without JavaScript too. */
export function Confirm<Result>({
  label,
  warning,
  confirmLabel,
  open,
  onToggle,
  calm,
  aside,
  children,
  ...form
}: Props<Result>) {
  return (
    <details
      className={styles.confirm}
      data-calm={calm}
      open={open}
      onToggle={({ currentTarget }) => onToggle?.(currentTarget.open)}
    >
      <summary className={buttonClass({ variant: calm ? 'secondary' : 'danger', small: true })}>
        {label}
      </summary>
      <Form {...form}>
        <p>{warning}</p>
        {children}
        <Row>
          <Submit variant={calm ? 'primary' : 'danger'}>{confirmLabel}</Submit>
          {aside}
        </Row>
      </Form>
    </details>
  );
}
