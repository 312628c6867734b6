import { useState } from 'react';
import { Input, Select } from '@/components/ui/fields';
import { Failure } from '@/components/ui/notice';
import { TimeZoneOptions } from '@/components/ui/select-options';
import { Pair, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ImportProps, ImportReply } from '@/lib/workflows/import/hooks';
import { legacyEncodings } from '@/lib/workflows/import/limits';
import type { Options } from '@/lib/workflows/import/options';
import { importApi } from '@/lib/workflows/import/paths';
import { ColumnFields } from './column-fields';
import styles from './import.module.scss';

/** Offers only the choices that this file leaves open. Each change reads the file again. */
export function ReadingSettings({
  job,
  timeZones,
  onChange,
}: ImportProps & { timeZones: string[] }) {
  const t = useMessages('importing');
  const form = useMessages('form');
  const { pending, error, run } = useAction();
  // What was chosen is shown while the file is being read.
  const [chosen, setChosen] = useState<Partial<Options>>({});
  const { table, assumedZone, encoding } = job;
  // A feed's series are followed from today on.
  const hasSeries = job.hasSeries && !job.feed;
  if (!table && !assumedZone && !encoding && !hasSeries) return null;

  async function change(changes: Partial<Options>) {
    if (pending) return;
    setChosen(changes);
    await run(async () => onChange(await send<ImportReply>('PATCH', importApi(job.id), changes)));
    setChosen({});
  }

  const select = (name: 'timeZone' | 'dateOrder' | 'encoding', value: string) => ({
    name,
    label: t(name),
    value: chosen[name] ?? value,
    onChange: ({ target }: { target: HTMLSelectElement }) => change({ [name]: target.value }),
  });

  const unanswered = (value: string) =>
    value === 'open' && <option value={value}>{form('choose')}</option>;

  // A date is sent on blur, since a half-typed year is a valid date too.
  const date = (name: 'from' | 'until') => ({
    name,
    label: t(name),
    defaultValue: job[name],
    onBlur: ({ target: { value } }: { target: HTMLInputElement }) =>
      value && value !== job[name] && change({ [name]: value }),
  });

  return (
    <Section
      title={t('settings')}
      action={
        pending && (
          <progress className={styles.busy} aria-label={t('reading', { name: job.name })} />
        )
      }
      card
    >
      {error && <Failure>{Object.values(error.fields ?? {})[0] ?? error.message}</Failure>}
      {(assumedZone || table?.dateOrder || encoding) && (
        <Pair>
          {table?.dateOrder && (
            <Select {...select('dateOrder', table.dateOrder)}>
              {unanswered(table.dateOrder)}
              <option value="dmy">{t('dmy')}</option>
              <option value="mdy">{t('mdy')}</option>
            </Select>
          )}
          {assumedZone && (
            <Select {...select('timeZone', assumedZone)} hint={t('timeZoneHint')}>
              {unanswered(assumedZone)}
              <TimeZoneOptions
                zones={timeZones}
                chosen={assumedZone === 'open' ? null : assumedZone}
              />
            </Select>
          )}
          {encoding && (
            <Select {...select('encoding', encoding)}>
              {unanswered(encoding)}
              {legacyEncodings.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
          )}
        </Pair>
      )}
      {hasSeries && (
        <Pair>
          <Input type="date" max="2999-12-31" {...date('from')} />
          <Input type="date" max="2999-12-31" {...date('until')} />
        </Pair>
      )}
      {table && (
        <ColumnFields
          columns={table.columns}
          roles={chosen.columns ?? table.roles}
          onChange={(columns) => change({ columns })}
        />
      )}
    </Section>
  );
}
