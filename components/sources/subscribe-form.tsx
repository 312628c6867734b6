import { useRouter } from 'next/router';
import { ActionButton } from '@/components/ui/action-button';
import { Checkbox, Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Pair, Row, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { importApi } from '@/lib/workflows/import/paths';
import type { PublicImport } from '@/lib/workflows/import/public-import';
import { SOURCES_API } from '@/lib/workflows/sources/hooks';

/** Turns the preview of a feed into a subscription, which reads it with the same settings. */
export function SubscribeForm({ job: { id, name, feed } }: { job: PublicImport }) {
  const t = useMessages('sources');
  const router = useRouter();
  const leave = () =>
    send('DELETE', importApi(id)).then(() => router.push('/dashboard/import#calendars'));

  async function subscribe({ fields, request }: Submission<unknown>) {
    const admission = fields.registrations ? 'open' : 'none';
    await request({ ...feed, name: fields.name, link: fields.link, admission });
    await leave();
  }

  return (
    <Section card title={t('subscribe')} lead={t('subscribeLead')}>
      <Form action={SOURCES_API} onSubmit={subscribe}>
        <Input name="url" label={t('url')} value={feed?.url} readOnly />
        <Pair>
          <Input name="name" label={t('name')} hint={t('nameHint')} defaultValue={name} />
          <Input name="link" inputMode="url" label={t('link')} hint={t('linkHint')} optional />
        </Pair>
        <Checkbox name="registrations" label={t('registrations')} />
        <Row>
          <Submit>{t('subscribe')}</Submit>
          <ActionButton small={false} action={leave}>
            {t('discard')}
          </ActionButton>
        </Row>
      </Form>
    </Section>
  );
}
