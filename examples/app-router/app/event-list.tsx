import type { Snapshot } from '@/lib/screens/lab/snapshot';

/** A Server Component: none of this code is sent to the browser. */
export function EventList({ snapshot: { version, renderedAt, events } }: { snapshot: Snapshot }) {
  return (
    <section data-version={version} data-rendered-at={renderedAt}>
      <ul>
        {events.map(({ title, when, place }) => (
          <li key={title}>
            <h2>{title}</h2>
            {when} · {place}
          </li>
        ))}
      </ul>
      <p>
        Version {version}, rendered at {renderedAt}
      </p>
    </section>
  );
}
