import { useEffect, useRef } from 'react';
import { Badge } from './badge';
import { Link } from './link';
import styles from './tabs.module.scss';

interface Props {
  label: string;
  /** `count` says how many things wait for an answer under that tab. */
  tabs: { href: string; label: string; count?: number; current: boolean }[];
}

export function Tabs({ label, tabs }: Props) {
  const row = useRef<HTMLElement>(null);
  const current = tabs.findIndex((tab) => tab.current);

  // On a phone the row scrolls, and the current tab may lie beyond its edge.
  useEffect(() => {
    const tab = row.current?.children[current] as HTMLElement | undefined;
    if (row.current && tab)
      row.current.scrollLeft = tab.offsetLeft - (row.current.clientWidth - tab.offsetWidth) / 2;
  }, [current]);

  return (
    <nav ref={row} className={styles.tabs} aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={tab.current ? 'page' : undefined}>
          {tab.label} {Boolean(tab.count) && <Badge tone="warning">{tab.count}</Badge>}
        </Link>
      ))}
    </nav>
  );
}
