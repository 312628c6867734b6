/** What a browser with an empty cache asks for, given the address of a page. */
export async function filesOf(url: string, page: string): Promise<string[]> {
  const html = await (await fetch(url + page)).text();
  const tags = html.match(/<(script|img|link(?=[^>]* rel="(stylesheet|preload|icon)"))[^>]*>/g);
  const paths = tags
    // Only browsers without modules fetch the polyfills.
    .filter((tag) => !/nomodule/i.test(tag))
    .flatMap((tag) => / (?:src|href)="(\/[^"]+)"/.exec(tag)?.[1].replaceAll('&amp;', '&') ?? []);
  return [...new Set(paths)];
}

export const pollsOf = (slug: string) => ({
  seats: `/api/events/${slug}/seats?locale=en`,
  comments: `/api/events/${slug}/comments?locale=en`,
});

/** From a shared link. */
export async function firstVisit(url: string, slug: string): Promise<string[]> {
  const page = `/events/${slug}`;
  return [`${page}?fbclid=%d`, ...(await filesOf(url, page)), ...Object.values(pollsOf(slug))];
}
