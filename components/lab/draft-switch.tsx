import { useRouter } from 'next/router';
import { Form, Submit } from '@/components/ui/form';
import { Row, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { DRAFT_API } from '@/lib/screens/lab/paths';

export function DraftSwitch() {
  const t = useMessages('labSpecimen');
  const { isPreview, reload } = useRouter();
  return (
    <Section card title={t(isPreview ? 'draftOn' : 'draftOff')} lead={t('draftNote')}>
      <Form action={DRAFT_API} onDone={reload}>
        <input type="hidden" name="draftMode" value={isPreview ? 'off' : 'on'} />
        <Row>
          <Submit variant="secondary">{t(isPreview ? 'leaveDraft' : 'enterDraft')}</Submit>
        </Row>
      </Form>
    </Section>
  );
}
