import type { z } from 'zod';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** One method of a public route. Its handler and the OpenAPI description both follow from this. */
export interface Operation {
  summary: string;
  /** Who may call it. Without this, anyone. The handler checks the permission itself. */
  access?: 'organiser' | 'session' | 'secret';
  query?: z.ZodObject;
  body?: z.ZodType | 'file';
  /** The body gives only the fields that change. */
  partial?: true;
  /** 200 unless stated, or 204 where there is no reply. */
  status?: number[];
  /** What the reply is promised to hold, though it may hold more. Or a media type. */
  reply?: z.ZodType | string;
}

export type Operations = Partial<Record<Method, Operation>>;

export interface Resource<Declared extends Operations = Operations> {
  /** Such as `/api/events/:slug`. */
  path: string;
  operations: Declared;
}

export function resource<Declared extends Operations>(
  path: string,
  operations: Declared,
): Resource<Declared> {
  return { path, operations };
}
