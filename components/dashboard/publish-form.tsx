import { useRouter } from 'next/router';
import { useState } from 'react';
import { SlugField } from '@/components/event-form/slug-field';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Row } from '@/components/ui/structure';
import { manageEventPath } from '@/lib/features/events/paths';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** A first publication: the last moment at which a link can change without anyone having it. */
export function PublishForm({ action, proposedSlug }: { action: string; proposedSlug: string }) {
  const t = useMessages('overview');
  const router = useRouter();
  const [slug, setSlug] = useState(proposedSlug);

  async function publish({ request }: Submission<{ event: FullEvent }>) {
    const { event } = await request({ status: 'published', slug });
    await router.replace(manageEventPath(event.slug));
  }

  return (
    <Form action={action} method="PATCH" onSubmit={publish}>
      <SlugField value={slug} onChange={setSlug} hint="proposedHint" />
      <Row>
        <Submit>{t('publish')}</Submit>
      </Row>
    </Form>
  );
}
