import dynamic from 'next/dynamic';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';

// The decoder is large, and only needed once the camera is on.
const Scanner = dynamic(() => import('./scanner').then((module) => module.Scanner), { ssr: false });

interface Props {
  title: string;
  onCode(code: string): void;
  onClose(): void;
  children: ReactNode;
}

/** Fills a phone's screen. As a modal dialog it keeps the focus, and closes on Escape or Back. */
export function Viewfinder({ title, onCode, onClose, children }: Props) {
  const t = useMessages('door');
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} className={styles.viewfinder} aria-label={t('scan')} onClose={onClose}>
      <header>
        <strong>{title}</strong>
        <Button small onClick={() => dialog.current?.close()}>
          {t('stop')}
        </Button>
      </header>
      <Scanner onCode={onCode} />
      <div role="status">{children}</div>
    </dialog>
  );
}
