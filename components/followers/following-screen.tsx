import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { ButtonLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { followingApi, followingPath } from '@/lib/features/followers/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { FollowingPage } from '@/lib/screens/organisers/following-page';

export function FollowingScreen({ following }: FollowingPage) {
  const t = useMessages('following');
  const router = useRouter();
  if (!following) return <FormPage title={t('goneTitle')} lead={t('goneText')} noindex />;

  const { token, name, handle, isConfirmed, optedOut } = following;
  const state = isConfirmed && !optedOut ? 'following' : 'asking';
  return (
    <FormPage title={t(`${state}Title`, { name })} lead={t(`${state}Text`)} noindex>
      {optedOut && <Notice>{t('optedOut', { name })}</Notice>}
      {state === 'asking' ? (
        <Form
          action={followingApi(token, 'confirmation')}
          onDone={() => router.replace(followingPath(token))}
        >
          <Submit>{t('confirm')}</Submit>
        </Form>
      ) : (
        <ButtonLink href={`/organisers/${handle}`} variant="primary">
          {t('events')}
        </ButtonLink>
      )}
      {isConfirmed && (
        <Form
          action={followingApi(token, 'unsubscribe')}
          onDone={() => router.push('/notices/unfollowed')}
        >
          <Submit variant="secondary">{t('unfollow')}</Submit>
        </Form>
      )}
    </FormPage>
  );
}
