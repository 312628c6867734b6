import type { ComponentProps } from 'react';
import { useAction } from '@/lib/platform/browser/use-action';
import { Button } from './button';
import { Failure } from './notice';

/** A small button that asks the server for something, and says why if that is refused. */
export function ActionButton({
  action,
  ...props
}: { action(): Promise<unknown> } & ComponentProps<typeof Button>) {
  const { pending, error, run } = useAction();
  return (
    <>
      <Button small aria-busy={pending} onClick={() => run(action)} {...props} />
      <Failure>{error?.message}</Failure>
    </>
  );
}
