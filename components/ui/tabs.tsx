import { Link } from './link';
import styles from './tabs.module.scss';

interface Props {
  label: string;
  tabs: { href: string; label: string; current: boolean }[];
}

export function Tabs({ label, tabs }: Props) {
  return (
    <nav className={styles.tabs} aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={tab.current ? 'page' : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
