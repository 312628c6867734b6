import { useState, type ReactNode } from 'react';
import { Form, type Refused } from './form';
import { Success } from './notice';

interface Props {
  action: string;
  /** Takes the form's place once it has been sent. */
  done: string;
  refused?: Refused;
  children: ReactNode;
}

/** Asks for mail that the address has then to confirm. */
export function OptInForm({ done, ...form }: Props) {
  const [isSent, setSent] = useState(false);
  if (!isSent) return <Form isPublic {...form} onDone={() => setSent(true)} />;
  return <Success>{done}</Success>;
}
