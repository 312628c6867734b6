import { FormPage } from '@/components/layout/form-page';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Row } from '@/components/ui/structure';
import { ticketPath } from '@/lib/features/registrations/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Seen only for a moment, unless the browser forbids refreshes or there is nothing to pay. */
export function PayByCardScreen({ token, url }: { token: string; url: string | null }) {
  const t = useMessages('payByCard');
  return (
    <FormPage title={t('title')} lead={t(url ? 'leaving' : 'closed')} noindex>
      <Row>
        {url && (
          <a className={buttonClass({ variant: 'primary' })} href={url}>
            {t('continue')}
          </a>
        )}
        <ButtonLink href={ticketPath(token)}>{t('ticket')}</ButtonLink>
      </Row>
    </FormPage>
  );
}
