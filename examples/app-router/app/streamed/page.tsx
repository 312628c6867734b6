import { connection } from 'next/server';
import { Suspense } from 'react';
import { EventList } from '../event-list';
import { readSnapshot } from '../store';

async function CurrentList() {
  await connection();
  return <EventList snapshot={await readSnapshot('request')} />;
}

// The counterpart of SSR: the shell is sent at once, and the list follows in the same response.
export default function StreamedPage() {
  return (
    <>
      <h1>Streamed</h1>
      <Suspense fallback={<p role="status">Loading the list…</p>}>
        <CurrentList />
      </Suspense>
    </>
  );
}
