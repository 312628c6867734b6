import { mutate } from 'swr';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Row } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Run } from '@/lib/screens/lab/hooks';
import { faults } from '@/lib/screens/lab/limits';
import { FAULT_API, VERSION_API } from '@/lib/screens/lab/paths';

/** Each button changes the data. The first also mends the source, and the others break it. */
export function ExperimentControls({ onRun }: { onRun(run: Run): void }) {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');

  async function start({ fields, request }: Submission<{ version: number }>) {
    const startedAt = performance.now();
    const { version } = await request();
    onRun({ version, startedAt, fault: faults.find((fault) => fault === fields.fault) });
    await mutate(VERSION_API);
  }

  return (
    <Form action={FAULT_API} onSubmit={start}>
      <Row>
        <Submit name="fault" value="none">
          {specimen('change')}
        </Submit>
        {faults.map((fault) => (
          <Submit key={fault} name="fault" value={fault} variant="secondary">
            {t(`start_${fault}`)}
          </Submit>
        ))}
      </Row>
    </Form>
  );
}
