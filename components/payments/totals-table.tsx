import type { Sums } from '@/lib/features/takings/totals';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './payments.module.scss';
import { useMoney } from './use-money';

interface Props {
  title: string;
  currency: string;
  rows: (Sums & { label: string; note?: string })[];
}

const columns = ['received', 'refunded', 'net'] as const;

export function TotalsTable({ title, currency, rows }: Props) {
  const t = useMessages('takings');
  const money = useMoney(currency);
  return (
    <table className={`${styles.table} ${styles.totals}`} aria-label={title}>
      <thead>
        <tr>
          {[title, ...columns.map((column) => t(column))].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, n) => (
          <tr key={n}>
            <th scope="row">
              {row.label} {row.note && <small>{row.note}</small>}
            </th>
            {columns.map((column) => (
              <td key={column} className={column === 'net' ? styles.sum : undefined}>
                {money(row[column])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
