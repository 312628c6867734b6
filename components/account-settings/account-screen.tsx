import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { Badge } from '@/components/ui/badge';
import { DisclosureGroup } from '@/components/ui/disclosure-group';
import { SettingsForm } from '@/components/ui/settings-form';
import { PageHeading, Section } from '@/components/ui/structure';
import type { PublicToken } from '@/lib/features/accounts/api-tokens';
import type { OwnAccount } from '@/lib/features/accounts/schema';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { FrequencyForm } from '@/components/notifications/frequency-form';
import type { Frequency } from '@/lib/features/notifications/schema';
import { PaymentSettings } from '@/components/payment-settings/payment-settings';
import type { OwnPayee } from '@/lib/features/payees/queries';
import { Webhooks } from '@/components/webhooks/webhooks';
import type { PublicWebhook } from '@/lib/platform/webhooks/queries';
import { AccessSettings } from './access-settings';
import { ApiTokens } from './api-tokens';
import { ProfileSettings } from './profile-settings';

export function AccountScreen({
  viewer,
  account,
  frequency,
  payee,
  tokens,
  webhooks,
}: {
  viewer: Viewer;
  account: OwnAccount;
  frequency: Frequency;
  payee: OwnPayee;
  tokens: PublicToken[];
  webhooks: PublicWebhook[];
}) {
  const t = useMessages('accountSettings');

  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading
        title={t('title')}
        lead={
          <>
            {account.email} {account.verified && <Badge tone="good">{t('verified')}</Badge>}
          </>
        }
      />

      {!account.verified && (
        <Section card title={t('verify')} lead={t('verifyLead')}>
          <SettingsForm
            action="/api/verifications"
            submitLabel={t('sendAgain')}
            doneText={t('sent')}
          />
        </Section>
      )}

      <DisclosureGroup label={t('groupOrganising')}>
        <ProfileSettings account={account} />
        <FrequencyForm frequency={frequency} />
        <PaymentSettings payee={payee} />
      </DisclosureGroup>
      <DisclosureGroup label={t('groupAccess')}>
        <AccessSettings account={account} />
      </DisclosureGroup>
      <DisclosureGroup label={t('groupDevelopers')}>
        <ApiTokens tokens={tokens} />
        <Webhooks webhooks={webhooks} />
      </DisclosureGroup>
    </DashboardLayout>
  );
}
