import { useState, type ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Pair } from '@/components/ui/structure';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function InviteForm({ action, children }: { action: string; children?: ReactNode }) {
  const t = useMessages('team');
  const reload = useReload();
  const [url, setUrl] = useState('');

  async function invite({ form, request }: Submission<{ invitation: { url: string } }>) {
    setUrl((await request()).invitation.url);
    form.reset();
    await reload();
  }

  return (
    <>
      <Form action={action} onSubmit={invite}>
        <Pair>
          <Input name="email" type="email" label={t('email')} autoComplete="off" required />
          {children}
        </Pair>
        <div>
          <Submit>{t('invite')}</Submit>
        </div>
      </Form>
      {url && <CopyField label={t('link')} hint={t('linkHint')} value={url} />}
    </>
  );
}
