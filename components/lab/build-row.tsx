import { Badge, type Tone } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import type { Chunk } from '@/lib/tools/report/chunks';
import styles from './build-table.module.scss';
import { answerOf, columns, sizes, useBuildView, type BuildRow } from './build-view';

const tones: Record<string, Tone> = { ssg: 'good', isr: 'accent', ssr: 'warning' };
const oneDecimal = { minimumFractionDigits: 1, maximumFractionDigits: 1 };

function Size({ bytes, largest }: { bytes: number | null; largest: number }) {
  const t = useMessages('labReport');
  const value = ((bytes ?? 0) / 1000).toLocaleString(useLocale(), oneDecimal);
  if (bytes === null) return t('none');
  return (
    <>
      {t('kB', { value })}
      <span className={styles.bar}>
        <span style={{ width: `${(100 * bytes) / largest}%` }} />
      </span>
    </>
  );
}

function Chunks({ route, chunks }: { route: string; chunks: Chunk[] }) {
  const t = useMessages('labReport');
  const largest = Math.max(...chunks.map(({ bytes }) => bytes));
  return (
    <tr className={styles.chunks}>
      <td colSpan={columns.length}>
        <ul aria-label={t('chunksOf', { route })}>
          {chunks.map(({ file, bytes, sharedWith: { length: count } }) => (
            <li key={file}>
              <span>
                <Size bytes={bytes} largest={largest} />
              </span>
              <code>{file.split('/').at(-1)}</code>
              <Badge tone={count ? 'neutral' : 'accent'}>
                {count ? t('sharedChunk', { count }) : t('ownChunk')}
              </Badge>
            </li>
          ))}
        </ul>
      </td>
    </tr>
  );
}

interface Props {
  page: BuildRow;
  /** What the bars are drawn against. */
  pages: BuildRow[];
  /** Only for the row that is open. */
  chunks?: Chunk[];
}

export function BuildTableRow({ page, pages, chunks }: Props) {
  const t = useMessages('labReport');
  const locale = useLocale();
  const { hrefWith } = useBuildView();
  const { route, strategy, revalidate, measured } = page;
  const firstByte = answerOf(page)?.firstByteMs?.toLocaleString(locale, oneDecimal);

  function cache() {
    if (!measured?.status) return t('none');
    if (measured.status >= 400) return t('status', { status: measured.status });
    return measured.status >= 300 ? t('redirects') : (measured.cache ?? t('uncached'));
  }

  return (
    <>
      <tr>
        <th scope="row">
          <Link
            href={hrefWith({ chunks: chunks ? null : route })}
            aria-expanded={Boolean(chunks)}
            rel="nofollow"
            scroll={false}
            replace
          >
            {route.split(/(?=\/)/).flatMap((segment, n) => [<wbr key={n} />, segment])}
          </Link>
        </th>
        <td>
          <Badge tone={tones[strategy]}>{t(strategy)}</Badge>
        </td>
        <td>{String(page.fallback ?? t('none'))}</td>
        <td>
          {revalidate
            ? t('seconds', { seconds: revalidate })
            : t(strategy === 'isr' ? 'onDemand' : 'none')}
        </td>
        <td>{page.builtAhead}</td>
        {sizes.map((size) => (
          <td key={size}>
            <Size bytes={page[size]} largest={Math.max(...pages.map((row) => row[size] ?? 0))} />
          </td>
        ))}
        <td title={measured?.path}>{firstByte ? t('ms', { value: firstByte }) : t('none')}</td>
        <td>{cache()}</td>
      </tr>
      {chunks && <Chunks route={route} chunks={chunks} />}
    </>
  );
}
