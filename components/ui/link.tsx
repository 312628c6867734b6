import NextLink from 'next/link';
import type { ComponentProps } from 'react';

/** Prefetches on hover and touch only. Prefetching all in view would generate every page in a list. */
export function Link(props: ComponentProps<typeof NextLink>) {
  return <NextLink prefetch={false} {...props} />;
}
