import { useSyncExternalStore } from 'react';
import { Button } from '@/components/ui/button';
import { Note, Row, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

function subscribe(listener: () => void) {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

/** Null where the browser refuses storage. */
function isSwitchedOn(): boolean | null {
  try {
    return Boolean(localStorage.labPanel);
  } catch {
    return null;
  }
}

/** The switch is in storage, not in a cookie: no request differs, so no cache is affected. */
export function PanelSwitch() {
  const t = useMessages('lab');
  const isOn = useSyncExternalStore(subscribe, isSwitchedOn, () => null);

  function toggle() {
    if (isOn) localStorage.removeItem('labPanel');
    else localStorage.labPanel = 'open';
    location.reload();
  }

  return (
    <Section card id="panel" title={t('panelTitle')} lead={t('panelLead')}>
      {isOn === null ? (
        <Note>{t('panelNeeds')}</Note>
      ) : (
        <Row>
          <Button onClick={toggle}>{t(isOn ? 'panelOff' : 'panelOn')}</Button>
        </Row>
      )}
    </Section>
  );
}
