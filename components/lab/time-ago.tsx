import Script from 'next/script';
import { createElement } from 'react';

/** The instant, and how long ago it was. That part is a web component, which nothing waits for. */
export function TimeAgo({ instant }: { instant: string }) {
  return (
    <>
      <time dateTime={instant}>{`${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`}</time>
      {createElement('time-ago', { instant })}
      <Script src="/lab/time-ago.js" strategy="lazyOnload" />
    </>
  );
}
