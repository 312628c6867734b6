import { useState, type MouseEvent } from 'react';
import { buttonClass } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Opens the device's share sheet, or else copies the link. Where neither can be done, it starts a mail. */
export function ShareButton({ title, url }: { title: string; url: string }) {
  const t = useMessages('event');
  const [copied, setCopied] = useState(false);
  const mail = `mailto:?subject=${encodeURIComponent(title)}&body=${encodeURIComponent(url)}`;

  function share(click: MouseEvent) {
    const canShare = typeof navigator.share === 'function';
    // Browsers offer the clipboard only over HTTPS and on localhost.
    if (!canShare && !navigator.clipboard) return;
    click.preventDefault();
    // Closing the sheet rejects, too.
    if (canShare) return void navigator.share({ title, url }).catch(() => {});
    navigator.clipboard.writeText(url).then(
      () => setCopied(true),
      () => location.assign(mail),
    );
  }

  return (
    <a className={buttonClass({ small: true })} href={mail} onClick={share} aria-live="polite">
      <Icon name={copied ? 'check' : 'share'} size={16} />
      {t(copied ? 'linkCopied' : 'share')}
    </a>
  );
}
