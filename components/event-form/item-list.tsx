import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Note } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { bind, type Binding } from './binding';
import styles from './event-form.module.scss';

interface Props<T> {
  name: 'questions' | 'ticketTypes' | 'discountCodes';
  items: T[];
  blank: T;
  max: number;
  onChange(items: T[]): void;
  children(item: Binding<T>): ReactNode;
}

/** A group of fields that can be repeated. */
export function ItemList<T>({ name, items, blank, max, onChange, children }: Props<T>) {
  const t = useMessages('eventForm');
  return (
    <div className={styles.items}>
      <div>
        <h3>{t(name)}</h3>
        <Note>{t(`${name}Hint`)}</Note>
      </div>
      {items.map((item, n) => (
        <fieldset key={n} aria-label={t(`${name}Item`, { number: n + 1 })}>
          {children(
            bind(
              item,
              (changes) => onChange(items.with(n, { ...item, ...changes })),
              `${name}.${n}.`,
            ),
          )}
          <Button variant="quiet" small onClick={() => onChange(items.toSpliced(n, 1))}>
            <Icon name="close" size={16} />
            {t('remove')}
          </Button>
        </fieldset>
      ))}
      {items.length < max && (
        <Button small onClick={() => onChange([...items, blank])}>
          <Icon name="plus" size={16} />
          {t(`${name}Add`)}
        </Button>
      )}
    </div>
  );
}
