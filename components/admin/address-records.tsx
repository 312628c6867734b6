import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice, Success } from '@/components/ui/notice';
import { Row } from '@/components/ui/structure';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Records } from '@/lib/workflows/privacy/records';

const action = '/api/admin/records';

interface Found {
  email: string;
  records: Records;
}

function download(found: Found) {
  const file = new Blob([JSON.stringify(found, null, 2)], { type: 'application/json' });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `${found.email}.json` }).click();
  URL.revokeObjectURL(href);
}

/** Answers a person's request to see, or to erase, what the site holds about them. */
export function AddressRecords() {
  const t = useMessages('privacy');
  const reload = useReload();
  const [found, setFound] = useState<Found | 'erased'>();
  const kinds = typeof found === 'object' ? (Object.keys(found.records) as (keyof Records)[]) : [];
  const held =
    typeof found === 'object' &&
    kinds.flatMap((kind) => {
      const count = found.records[kind].length;
      return count > 0 ? t(`held.${kind}`, { count }) : [];
    });

  return (
    <Disclosure title={t('records')} hint={t('recordsHint')}>
      <Form action={action} onDone={setFound}>
        <Input name="email" type="email" label={t('address')} autoComplete="off" required />
        <div>
          <Submit variant="secondary">{t('find')}</Submit>
        </div>
      </Form>
      {found === 'erased' && <Success>{t('erased')}</Success>}
      {typeof found === 'object' && held && (
        <>
          <Notice role="status">
            {t(held.length > 0 ? 'found' : 'nothing', {
              email: found.email,
              list: held.join(', '),
            })}
          </Notice>
          {held.length > 0 && (
            <Row key={found.email}>
              <Button small onClick={() => download(found)}>
                {t('download')}
              </Button>
              <Confirm
                action={action}
                method="DELETE"
                label={t('erase')}
                warning={t('eraseWarning', { email: found.email })}
                confirmLabel={t('eraseConfirm')}
                onSubmit={async ({ request }) => {
                  await request({ email: found.email });
                  setFound('erased');
                  await reload();
                }}
              />
            </Row>
          )}
        </>
      )}
    </Disclosure>
  );
}
