import { Checkbox, Select } from '@/components/ui/fields';
import styles from '@/components/ui/form.module.scss';
import { SelectOptions } from '@/components/ui/select-options';
import { Pair } from '@/components/ui/structure';
import type { Status } from '@/lib/features/events/seat-counter';
import type { AudienceCounts } from '@/lib/features/mailings/queries';
import type { MailingInput } from '@/lib/features/mailings/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';

type Audience = Pick<MailingInput, 'statuses' | 'attendance'>;

interface Props {
  counts: AudienceCounts;
  chosen: Audience;
  onChange(changes: Partial<Audience>): void;
}

export function RecipientFields({ counts: { byStatus, came }, chosen, onChange }: Props) {
  const t = useMessages('mailings');
  const statusName = useMessages('statuses');
  const { statuses, attendance } = chosen;
  const offered = (Object.keys(byStatus) as Status[]).filter(
    (status) => status === 'confirmed' || byStatus[status] > 0 || statuses.includes(status),
  );
  const toggle = (status: Status) =>
    onChange({ statuses: offered.filter((each) => statuses.includes(each) !== (each === status)) });
  const byAttendance = { came, absent: byStatus.confirmed - came };
  const attendances = ['came', 'absent'] as const;

  return (
    <>
      <fieldset className={styles.choices}>
        <legend>{t('audience')}</legend>
        <Pair>
          {offered.map((status) => (
            <Checkbox
              key={status}
              name={status}
              label={t('withCount', { label: statusName(status), count: byStatus[status] })}
              checked={statuses.includes(status)}
              onChange={() => toggle(status)}
            />
          ))}
        </Pair>
      </fieldset>
      {/* Until someone has been checked in, “those who came” would be nobody. */}
      {statuses.includes('confirmed') && (came > 0 || attendance) && (
        <Select
          name="attendance"
          label={t('attendance')}
          value={attendance ?? ''}
          onChange={({ target }) =>
            onChange({ attendance: attendances.find((name) => name === target.value) })
          }
        >
          <option value="">{t('everyone')}</option>
          <SelectOptions
            values={attendances}
            label={(name) => t('withCount', { label: t(name), count: byAttendance[name] })}
          />
        </Select>
      )}
    </>
  );
}
