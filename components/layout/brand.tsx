import { Link } from '@/components/ui/link';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import styles from './layout.module.scss';

/** The site's logo and name, as a link to its home page. */
export function Brand() {
  const t = useMessages('layout');
  const site = useIdentity();
  const { spellsName, ...logo } = site.logo ?? {
    src: site.icon,
    width: 29,
    height: 29,
    spellsName: false,
  };
  return (
    <Link href={pathIn(useLocale(), '/', site)} className={styles.brand}>
      {/* eslint-disable-next-line @next/next/no-img-element -- it is stored at its size */}
      <img {...logo} alt={spellsName ? site.name : ''} data-logo={site.logo ? '' : undefined} />
      {!spellsName && (site.name || t('home'))}
    </Link>
  );
}
