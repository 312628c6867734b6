import { useState } from 'react';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Button } from './button';
import styles from './copy-field.module.scss';
import { Input } from './fields';

/** A link or a secret to be copied. It is selected as soon as it has the focus. */
export function CopyField({ label, hint, value }: { label: string; hint?: string; value: string }) {
  const t = useMessages('dashboard');
  const [copied, setCopied] = useState('');
  // Browsers offer the clipboard only over HTTPS and on localhost.
  const cannotCopy = useBrowserValue(() => !navigator.clipboard);
  const copy = () =>
    navigator.clipboard.writeText(value).then(
      () => setCopied(value),
      () => setCopied(''),
    );

  return (
    <div className={styles.copy}>
      <Input
        name="copy"
        label={label}
        hint={hint}
        value={value}
        readOnly
        onFocus={(event) => event.target.select()}
      />
      {!cannotCopy && (
        <Button onClick={copy} aria-live="polite">
          {t(copied === value ? 'copied' : 'copy')}
        </Button>
      )}
    </div>
  );
}
