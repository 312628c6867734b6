import Head from 'next/head';
import { useIdentity } from '@/lib/platform/site/hooks';

/** The site's own colours. */
export function Theme() {
  const { theme } = useIdentity();
  return <Head>{theme && <style>{theme}</style>}</Head>;
}
