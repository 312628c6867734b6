import { ButtonLink } from '@/components/ui/button';
import { Checkbox, TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { RowItem, Rows } from '@/components/ui/rows';
import { Row, Section } from '@/components/ui/structure';
import { manageEventPath } from '@/lib/features/events/paths';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ReviewQueue as Queue } from '@/lib/workflows/admin/review-queue';
import { RowMenu } from './row-menu';

export function ReviewQueue({ queue }: { queue: Queue }) {
  const t = useMessages('review');
  const reload = useReload();
  if (queue.length === 0) return null;
  return (
    <Section card title={t('queue')}>
      <Rows label={t('queue')}>
        {queue.map(({ slug, title, summary, date, location, dates, owner, revision }) => (
          <RowItem
            key={slug}
            title={title}
            body={summary ?? undefined}
            lines={[
              [date, dates > 1 && t('dates', { count: dates }), location]
                .filter(Boolean)
                .join(' · '),
              owner,
            ]}
          >
            <ButtonLink href={`${manageEventPath(slug)}/preview`} small>
              {t('look')}
            </ButtonLink>
            <RowMenu label={t('decide')}>
              <Form
                action={`/api/admin/reviews/${slug}`}
                onSubmit={({ request }) => request().then(reload)}
              >
                <input type="hidden" name="revision" value={revision} />
                <TextArea name="reason" rows={2} label={t('reason')} hint={t('reasonHint')} />
                <Checkbox name="admit" label={t('admit')} hint={t('admitHint')} />
                <Row>
                  <Submit name="decision" value="approve">
                    {t('approve')}
                  </Submit>
                  <Submit name="decision" value="decline" variant="danger">
                    {t('decline')}
                  </Submit>
                </Row>
              </Form>
            </RowMenu>
          </RowItem>
        ))}
      </Rows>
    </Section>
  );
}
