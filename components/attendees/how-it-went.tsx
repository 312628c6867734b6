import { Figures } from '@/components/dashboard/figures';
import { Section } from '@/components/ui/structure';
import type { Attendance } from '@/lib/features/attendees/attendance';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Where nobody was checked in, who came is unknown, which is not the same as nobody. */
export function HowItWent({ expected, arrived, walkIns, cancelled, waiting }: Attendance) {
  const t = useMessages('attendance');
  const percent = Math.round((100 * arrived) / (expected || 1));
  const outcome = arrived > 0 ? 'turnout' : expected > 0 ? 'noCheckIns' : 'nobody';
  const lead = [
    t(outcome, { arrived, expected, percent }),
    walkIns > 0 && t('walkIns', { count: walkIns }),
    waiting > 0 && t('waiting', { count: waiting }),
  ];
  const seated: [string, number][] = [
    [t('came'), arrived],
    [t('absent'), expected - arrived],
  ];
  return (
    <Section title={t('title')} lead={lead.filter(Boolean).join(' ')}>
      <Figures
        figures={[
          ...(arrived > 0 ? seated : [[t('seated'), expected] as [string, number]]),
          [t('cancelled'), cancelled],
        ]}
      />
    </Section>
  );
}
