import { collection } from '@/lib/platform/db/database';
import type { Problem } from '@/lib/platform/http/refusal';

import type { Options } from './options';
import type { ImportProblem } from './problems';
import type { Fields, Reading, Table } from './reading';

export const importStatuses = [
  'preview',
  'importing',
  'imported',
  'undoing',
  'undone',
  'failed',
] as const;

export type Action = 'create' | 'update' | 'keep';
export type Counts = Record<Action, number>;

export interface Preview {
  events: (Pick<Fields, 'title' | 'start' | 'end' | 'timeZone' | 'location' | 'status'> & {
    action: Action;
  })[];
  question: Problem | null;
  table: Table | null;
  encoding: Reading['encoding'];
  assumedZone: string | null;
  hasSeries: boolean;
}

export interface Import {
  _id: string;
  ownerId: string;
  name: string;
  /** Where the file came from, if it is the preview of a calendar to subscribe to. */
  feedUrl?: string;
  status: (typeof importStatuses)[number];
  options: Options;
  preview: Preview;
  /** The first of them. */
  problems: ImportProblem[];
  problemCount: number;
  /** What is expected and, once it is imported, what happened. */
  counts: Counts;
  /** How many events have been imported or, while undoing, taken back. */
  done: number;
  total: number;
  /** Events that undoing has left alone. */
  spared: number;
  /** Who is working on it, and until when nobody else may. */
  runner: string | null;
  leasedUntil: Date;
  createdAt: Date;
  expiresAt: Date;
}

/** A piece of the uploaded file in base 64, or the steps of one batch as JSON. */
export interface ImportPart {
  _id: string;
  importId: string;
  content: string;
  expiresAt: Date;
}

export const imports = collection<Import>('imports');
export const importParts = collection<ImportPart>('importParts');

export const underWay = { status: { $in: ['importing', 'undoing'] as Import['status'][] } };
