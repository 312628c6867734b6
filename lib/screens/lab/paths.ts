export const strategies = ['static', 'ssg', 'isr', 'on-demand', 'ssr', 'csr', 'hybrid'] as const;
const fallbacks = ['fallback-false', 'fallback-true', 'fallback-blocking'] as const;
export const specimens = [...strategies, ...fallbacks, 'draft'] as const;

export type Strategy = (typeof strategies)[number];
export type SpecimenName = (typeof specimens)[number];

/** Whether the browser asks for the list after the page has loaded. */
export const fetchesList = (strategy: Strategy) => strategy === 'csr' || strategy === 'hybrid';

export const hasIds = (name: SpecimenName) => name.startsWith('fallback');

export const specimenPath = (name: SpecimenName, id = 1) =>
  hasIds(name) ? `/rendering/${name}/${id}` : `/rendering/${name}`;

export const VERSION_API = '/api/rendering/version';
export const DRAFT_API = '/api/rendering/draft';
export const snapshotApi = (locale: string) => `/api/rendering/events?locale=${locale}`;
export const FAULT_API = '/api/rendering/fault';
export const PAGE_API = '/api/rendering/page';
