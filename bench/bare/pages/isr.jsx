import { readFileSync } from 'node:fs';

// The baseline: the markup and the data of a Turnout event page, with nothing of Turnout around them.
export function getStaticProps() {
  const { markup, data } = JSON.parse(readFileSync(process.env.BARE_PAGE, 'utf8'));
  globalThis.markup = markup;
  return { props: { data }, revalidate: 3600 };
}

export default function Page() {
  return <div dangerouslySetInnerHTML={{ __html: globalThis.markup }} />;
}
