import { Link } from '@/components/ui/link';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './build-table.module.scss';
import { facets, useBuildView, type BuildRow } from './build-view';

interface ChoicesProps {
  label: string;
  parameter: string;
  /** Each value of the parameter, with its name. */
  choices: (readonly [string | null, string])[];
  current: unknown;
}

function Choices({ label, parameter, choices, current }: ChoicesProps) {
  const { hrefWith } = useBuildView();
  return (
    <nav aria-label={label}>
      <span aria-hidden>{label}</span>
      <div>
        {choices.map(([value, name]) => (
          <Link
            key={name}
            href={hrefWith({ [parameter]: value })}
            aria-current={value === current || undefined}
            rel="nofollow"
            shallow
            replace
          >
            {name}
          </Link>
        ))}
      </div>
    </nav>
  );
}

export function BuildFilters({ pages }: { pages: BuildRow[] }) {
  const t = useMessages('labReport');
  const { query, groupedBy, nameOf } = useBuildView();
  return (
    <div className={styles.filters}>
      {facets.map((facet) => (
        <Choices
          key={facet}
          label={t(facet)}
          parameter={facet}
          choices={[
            [null, t('all')],
            ...new Map(pages.map((row) => [row[facet], nameOf(facet, row)])),
          ]}
          current={query[facet] ?? null}
        />
      ))}
      <Choices
        label={t('groupBy')}
        parameter="group"
        choices={[...facets.map((facet) => [facet, t(facet)] as const), ['none', t('ungrouped')]]}
        current={groupedBy ?? 'none'}
      />
    </div>
  );
}
