import { useRouter } from 'next/router';
import { useEffect, type ReactNode } from 'react';
import styles from './disclosure.module.scss';

/** Opens the folded card that the address names, such as `#pages`. A browser only scrolls to it. */
function useOpenTarget(): void {
  const { events } = useRouter();
  useEffect(() => {
    function open() {
      const target = document.getElementById(location.hash.slice(1));
      if (target instanceof HTMLDetailsElement) target.open = true;
    }
    open();
    events.on('hashChangeComplete', open);
    return () => events.off('hashChangeComplete', open);
  }, [events]);
}

/** Draws several `Disclosure`s as the rows of one card. */
export function DisclosureGroup({ label, children }: { label?: string; children: ReactNode }) {
  useOpenTarget();
  return (
    <section className={styles.group} aria-label={label}>
      {label && <p aria-hidden>{label}</p>}
      <div>{children}</div>
    </section>
  );
}
