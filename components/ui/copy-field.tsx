import { Input } from './fields';

/** A link or a secret to be copied. It is selected as soon as it has the focus. */
export function CopyField({ label, hint, value }: { label: string; hint?: string; value: string }) {
  return (
    <Input
      name="copy"
      label={label}
      hint={hint}
      value={value}
      readOnly
      onFocus={(event) => event.target.select()}
    />
  );
}
