import { useRouter } from 'next/router';
import { useContext } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { FormContext } from '@/components/ui/form';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Values } from './values';

/** What to do about a save that failed through no fault in the fields. */
export function SaveProblems({ clashes }: { clashes: Partial<Values> }) {
  const t = useMessages('eventForm');
  const tPrices = useMessages('prices');
  const { asPath } = useRouter();
  const code = useContext(FormContext).error?.code;
  if (code === 'signed_out')
    return (
      <ButtonLink href={withQuery('/signin', { next: asPath })}>{t('signInAgain')}</ButtonLink>
    );
  if (Object.keys(clashes).length === 0) return null;

  function nameOf(item: Extract<Values[keyof Values], unknown[]>[number]): string {
    if (typeof item === 'string') return tPrices(item);
    return 'label' in item ? item.label : 'code' in item ? item.code : item.name;
  }

  function inWords(value: Values[keyof Values]): string {
    if (Array.isArray(value)) return value.map(nameOf).join(', ');
    if (typeof value === 'boolean') return t(value ? 'on' : 'off');
    return typeof value === 'string' || value === null ? value || t('emptyValue') : t('otherImage');
  }

  return (
    <Section card title={t('clashes')} lead={t('clashesLead')}>
      <Rows label={t('clashes')}>
        {Object.entries(clashes).map(([field, value]) => (
          <RowItem
            key={field}
            title={t(field as Exclude<keyof Values, 'repetition'>)}
            lines={[inWords(value)]}
          />
        ))}
      </Rows>
    </Section>
  );
}
