import { TextArea } from '@/components/ui/fields';
import { MarkdownPreview } from '@/components/ui/markdown-preview';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import type { Values } from './values';

export function DescriptionField({ form }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  return (
    <>
      <TextArea
        {...form.text('description')}
        rows={form.values.description ? 8 : 3}
        label={t('description')}
        hint={t('descriptionHint')}
        optional
      />
      <MarkdownPreview
        text={form.values.description}
        show={t('showPreview')}
        hide={t('hidePreview')}
      />
    </>
  );
}
