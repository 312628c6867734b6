import { useRouter } from 'next/router';

/** Runs the page's `getServerSideProps` again, and keeps the scroll position. */
export function useReload(): () => Promise<unknown> {
  const router = useRouter();
  return () => router.replace(router.asPath.replace(/#.*/, ''), undefined, { scroll: false });
}
