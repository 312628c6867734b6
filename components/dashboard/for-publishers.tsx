import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';

/** Wraps a form that makes events. It warns of a review, and hides the form from those refused. */
export function ForPublishers({ viewer, children }: { viewer: Viewer; children: ReactNode }) {
  const t = useMessages('publishing');
  if (viewer.publishing === 'refused') {
    return (
      <EmptyState icon="info" title={t('refused')} text={t('refusedText')}>
        <ButtonLink href="/contact">{t('ask')}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <>
      {viewer.publishing === 'reviewed' && <Notice>{t('reviewed')}</Notice>}
      {children}
    </>
  );
}
