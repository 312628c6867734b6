import { useRouter } from 'next/router';

/** Runs the page's `getServerSideProps` again, and keeps the scroll position. */
export function useReload(): () => Promise<unknown> {
  const router = useRouter();
  const replace = () =>
    router.replace(router.asPath.replace(/#.*/, ''), undefined, { scroll: false });
  // The router takes the loss of a hash for a move within the page, and fetches nothing for it.
  return () => (location.hash ? replace().then(replace) : replace());
}
