import { ActionButton } from '@/components/ui/action-button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import type { SiteSettings } from '@/lib/screens/site/settings-page';
import styles from './site.module.scss';

/** Where each step is taken. The address is set where the site is started. */
const steps = [
  ['name', '#look'],
  ['address', null],
  ['mail', '/dashboard/admin/mail'],
  ['pages', '#pages'],
  ['demo', '#demo'],
] as const;

/** What a new site needs before it is announced. It goes once all of it is done. */
export function Checklist({ done, site }: SiteSettings) {
  const t = useMessages('checklist');
  const reload = useReload();
  const { url } = useIdentity();
  const count = steps.filter(([step]) => done[step]).length;
  if (!site.showChecklist || count === steps.length) return null;

  const hide = () => send('PATCH', '/api/site', { showChecklist: false }).then(reload);
  return (
    <Section card title={t('title')} lead={t('progress', { count, total: steps.length })}>
      <ol className={styles.checklist}>
        {steps.map(([step, href]) => (
          <li key={step} data-done={done[step]}>
            <span role="img" aria-label={t(done[step] ? 'done' : 'toDo')}>
              {done[step] && <Icon name="check" size={14} />}
            </span>
            <div>
              {href && !done[step] ? <Link href={href}>{t(step)}</Link> : <b>{t(step)}</b>}
              {!done[step] && <p>{t(`${step}Hint`, { url })}</p>}
            </div>
          </li>
        ))}
      </ol>
      {site.signup === 'open' && (
        <Notice>
          {t('anyonePublishes')}{' '}
          <Link href="/dashboard/admin/accounts#signup">{t('choosePublishers')}</Link>
        </Notice>
      )}
      <div>
        <ActionButton action={hide}>{t('hide')}</ActionButton>
      </div>
    </Section>
  );
}
