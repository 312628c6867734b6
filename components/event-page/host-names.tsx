import { Fragment } from 'react';
import { Link } from '@/components/ui/link';

export function HostNames({ hosts }: { hosts: { name: string; handle: string | null }[] }) {
  return hosts.map(({ name, handle }, n) => (
    <Fragment key={n}>
      {n > 0 && (n < hosts.length - 1 ? ', ' : ' & ')}
      <bdi>{handle ? <Link href={`/organisers/${handle}`}>{name}</Link> : name}</bdi>
    </Fragment>
  ));
}
