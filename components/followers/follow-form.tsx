import { Submit, type Refused } from '@/components/ui/form';
import { OptInForm } from '@/components/ui/opt-in-form';
import { EmailField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import type { Organiser } from '@/lib/features/accounts/schema';
import { followersApi } from '@/lib/features/followers/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './followers.module.scss';

interface Props extends Organiser {
  /** The visitor's address, where the page knows it. Following then takes one press. */
  email?: string;
  refused?: Refused;
}

export function FollowForm({ name, handle, email, refused }: Props) {
  const t = useMessages('follow');
  return (
    <div className={styles.follow}>
      <Section card id="follow" title={t('title', { name })} lead={t('lead')}>
        <OptInForm action={followersApi(handle)} done={t('done')} refused={refused}>
          <div className={styles.line}>
            {email ? <input type="hidden" name="email" value={email} /> : <EmailField />}
            <Submit variant={email ? 'secondary' : 'primary'}>{t('follow')}</Submit>
          </div>
        </OptInForm>
      </Section>
    </div>
  );
}
