import { useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { CopyField } from '@/components/ui/copy-field';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { RowItem, Rows } from '@/components/ui/rows';
import type { PublicToken } from '@/lib/features/accounts/api-tokens';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';

const api = '/api/account/tokens';

export function ApiTokens({ tokens }: { tokens: PublicToken[] }) {
  const t = useMessages('accountSettings');
  const reload = useReload();
  const [secret, setSecret] = useState('');

  async function create({ form, request }: Submission<{ token: { secret: string } }>) {
    setSecret((await request()).token.secret);
    form.reset();
    await reload();
  }

  return (
    <Disclosure id="tokens" title={t('tokens')} hint={t('tokensLead')}>
      <Form action={api} onSubmit={create}>
        <Input name="name" label={t('tokenName')} autoComplete="off" required />
        <div>
          <Submit variant="secondary">{t('createToken')}</Submit>
        </div>
      </Form>
      {secret && <CopyField label={t('newToken')} hint={t('newTokenHint')} value={secret} />}
      <Rows label={t('tokens')}>
        {tokens.map(({ id, name, usedAt }) => (
          <RowItem
            key={id}
            title={name}
            lines={[usedAt ? t('lastUsed', { date: usedAt.slice(0, 10) }) : t('neverUsed')]}
          >
            <ActionButton
              variant="danger"
              action={() => send('DELETE', `${api}/${id}`).then(reload)}
            >
              {t('revoke')}
            </ActionButton>
          </RowItem>
        ))}
      </Rows>
    </Disclosure>
  );
}
