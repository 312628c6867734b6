export const eventPath = (slug: string) => `/events/${slug}`;
export const eventApi = (slug: string) => `/api/events/${slug}`;
export const manageEventPath = (slug: string) => `/dashboard/events/${slug}`;

/** The lists that have an address of their own. They stay out of /events/, where any slug may be taken. */
export const listNames = ['today', 'this-weekend', 'this-week', 'online', 'in-person'] as const;
export type ListName = (typeof listNames)[number];
export const listPath = (name: ListName) => `/browse/${name}`;

export function withQuery(path: string, query: Record<string, string | null | undefined>): string {
  const filled = Object.entries(query).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return filled.length > 0 ? `${path}?${new URLSearchParams(filled)}` : path;
}

/** The filled parameters of /search, always in the same order. */
export function searchQueryOf(parameters: Record<string, unknown>): Record<string, string> {
  const query: Record<string, string> = {};
  for (const name of ['q', 'topic', 'from', 'to', 'organiser', 'list', 'running', 'cursor']) {
    const value = parameters[name];
    if (typeof value === 'string' && value !== '') query[name] = value;
  }
  return query;
}

export const mapUrlOf = (location: string) =>
  withQuery('https://www.openstreetmap.org/search', { query: location });
