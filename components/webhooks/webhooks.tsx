import { useState } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { CopyField } from '@/components/ui/copy-field';
import { Disclosure } from '@/components/ui/disclosure';
import type { Submission } from '@/components/ui/form';
import { RowItem, Rows } from '@/components/ui/rows';
import { UrlForm } from '@/components/ui/url-form';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { webhookPath, WEBHOOKS_API } from '@/lib/platform/webhooks/paths';
import type { PublicWebhook } from '@/lib/platform/webhooks/queries';
import { WebhookBadge } from './webhook-badge';

export function Webhooks({ webhooks }: { webhooks: PublicWebhook[] }) {
  const t = useMessages('webhooks');
  const reload = useReload();
  const [secret, setSecret] = useState('');

  async function add({ form, request }: Submission<{ webhook: { secret: string } }>) {
    setSecret((await request()).webhook.secret);
    form.reset();
    await reload();
  }

  return (
    <Disclosure id="webhooks" title={t('title')} hint={t('lead')}>
      <UrlForm
        action={WEBHOOKS_API}
        onSubmit={add}
        label={t('url')}
        hint={t('urlHint')}
        submitLabel={t('add')}
      />
      {secret && <CopyField label={t('secret')} hint={t('secretHint')} value={secret} />}
      <Rows label={t('title')}>
        {webhooks.map(({ id, url, enabled, off }) => (
          <RowItem
            key={id}
            title={url}
            badges={<WebhookBadge enabled={enabled} />}
            lines={[off && t(off)]}
          >
            <ButtonLink href={webhookPath(id)} small>
              {t('manage')}
            </ButtonLink>
          </RowItem>
        ))}
      </Rows>
    </Disclosure>
  );
}
