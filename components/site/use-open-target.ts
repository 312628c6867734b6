import { useRouter } from 'next/router';
import { useEffect } from 'react';

/** Opens the folded card that the address names, such as `#pages`. A browser only scrolls to it. */
export function useOpenTarget(): void {
  const { events } = useRouter();
  useEffect(() => {
    function open() {
      const target = document.getElementById(location.hash.slice(1));
      if (target instanceof HTMLDetailsElement) target.open = true;
    }
    open();
    events.on('hashChangeComplete', open);
    return () => events.off('hashChangeComplete', open);
  }, [events]);
}
