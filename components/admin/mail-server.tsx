import { useState } from 'react';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Check } from '@/lib/platform/mail/check';
import type { AdminMail } from '@/lib/workflows/admin/mail';

type Server = NonNullable<AdminMail['server']>;

function LastAnswer({ last, isPaused }: Server) {
  const t = useMessages('adminMail');
  if (!last) return <Notice>{t('unchecked')}</Notice>;
  const { isGood, answer, at } = last;
  const good = answer ? 'accepted' : 'loggedIn';
  const bad = isPaused ? 'paused' : 'refused';
  return (
    <Notice tone={isGood ? 'good' : 'bad'}>
      <p>{t(isGood ? good : bad, { at })}</p>
      {answer && <samp>{answer}</samp>}
    </Notice>
  );
}

interface Props {
  server: Server;
  ownAddress: string;
  onTested(): Promise<unknown>;
}

export function MailServer({ server, ownAddress, onTested }: Props) {
  const t = useMessages('adminMail');
  const [result, setResult] = useState<Check | null>(null);

  async function test({ request }: Submission<Check>) {
    setResult(null);
    setResult(await request());
    await onTested();
  }

  return (
    <Section
      card
      title={t('server')}
      lead={t('serverLead', { host: server.host, from: server.from })}
    >
      <LastAnswer {...server} />
      <Form action="/api/admin/mail/test" onSubmit={test}>
        <Input name="email" type="email" label={t('testTo')} defaultValue={ownAddress} required />
        {result && (
          <Notice tone={result.isGood ? 'good' : 'bad'} role="status">
            {result.isGood ? t('testAccepted') : t('testRefused', { answer: result.answer })}
          </Notice>
        )}
        <div>
          <Submit variant="secondary">{t('sendTest')}</Submit>
        </div>
      </Form>
    </Section>
  );
}
