import { useRouter } from 'next/router';
import type { Submission } from '@/components/ui/form';
import { Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { UrlForm } from '@/components/ui/url-form';
import { useHomeZone } from '@/lib/platform/browser/use-home-zone';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { importPath } from '@/lib/workflows/import/paths';
import { useSources } from '@/lib/workflows/sources/hooks';
import type { PublicSource } from '@/lib/workflows/sources/queries';
import { SourceRow } from './source-row';

/** The calendars that an organiser follows, and the way to another one's preview. */
export function Sources({ first }: { first: PublicSource[] }) {
  const t = useMessages('sources');
  const router = useRouter();
  const homeZone = useHomeZone();
  const { sources, reload } = useSources(first);

  async function preview({ fields, request }: Submission<{ id: string }>) {
    const { id } = await request({ url: fields.url, homeZone });
    await router.push(importPath(id));
  }

  return (
    <Section card id="calendars" title={t('title')} lead={t('lead')}>
      <UrlForm
        action="/api/previews/calendar"
        onSubmit={preview}
        label={t('url')}
        hint={t('urlHint')}
        submitLabel={t('preview')}
      />
      <Rows label={t('title')}>
        {sources.map((source) => (
          <SourceRow key={source.id} source={source} onChange={reload} />
        ))}
      </Rows>
    </Section>
  );
}
