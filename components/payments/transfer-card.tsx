import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { QrCode } from '@/components/ui/qr-code';
import { Note } from '@/components/ui/structure';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { usesDecimalComma } from '@/lib/platform/i18n/locales';
import type { TransferDetails } from '@/lib/screens/tickets/transfer-details';
import styles from './payments.module.scss';

/** Each line can be copied, since a phone cannot scan its own screen. */
export function TransferCard({ transfer, amount }: { transfer: TransferDetails; amount: string }) {
  const t = useMessages('ticketPayment');
  const [copied, setCopied] = useState('');
  const canCopy = useBrowserValue(() => Boolean(navigator.clipboard));
  const { holder, iban, decimal, reference, qrCode } = transfer;
  const number = usesDecimalComma(useLocale()) ? decimal.replace('.', ',') : decimal;
  const lines = [
    { label: t('holder'), shown: holder, value: holder },
    { label: t('iban'), shown: iban, value: iban.replaceAll(' ', '') },
    { label: t('amount'), shown: amount, value: number },
    { label: t('reference'), shown: reference, value: reference },
  ];
  const copy = (value: string) =>
    navigator.clipboard.writeText(value).then(
      () => setCopied(value),
      () => setCopied(''),
    );

  return (
    <div className={styles.transfer}>
      <div>
        <dl>
          {lines.map(({ label, shown, value }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{shown}</dd>
              {canCopy && (
                <dd aria-live="polite">
                  <Button
                    variant="quiet"
                    small
                    aria-label={copied === value ? undefined : t('copyThis', { label })}
                    onClick={() => copy(value)}
                  >
                    {t(copied === value ? 'copied' : 'copy')}
                  </Button>
                </dd>
              )}
            </div>
          ))}
        </dl>
        <Note>{t('referenceHint')}</Note>
      </div>
      {qrCode && (
        <figure>
          <QrCode code={qrCode} label={t('scan')} />
          <figcaption aria-hidden>{t('scan')}</figcaption>
        </figure>
      )}
    </div>
  );
}
