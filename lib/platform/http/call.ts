import type { NextApiRequest, NextApiResponse } from 'next';
import type { z } from 'zod';
import type { Locale } from '@/lib/platform/i18n/locales';
import { HONEYPOT_FIELD } from '@/lib/platform/http/limits';
import { newIdentity } from '@/lib/platform/db/ids';
import { isServed } from '@/lib/platform/site/languages';
import { site } from '@/lib/platform/site/store';
import { isFormEncoded, parseBody, readText, type Body } from './body';
import { clientAddress } from './client-address';
import { parse } from './parse';
import { enforceRateLimit, type RateLimit } from './rate-limit';
import { Refusal } from './refusal';
import type { Operation } from './resource';

export interface Reply<Json = unknown> {
  status?: number;
  json?: Json;
  /** The page that shows the outcome, without a locale. A plain form post is sent there. */
  page?: string;
}

type Input<Declared, Part extends string> =
  Declared extends Record<Part, infer Schema> ? z.output<Schema> : never;

/** One request to an API route, as its handler sees it. */
export class Call<Declared = unknown> {
  /** Set for a public route, once the method is known. */
  operation?: Operation;
  /** The body, once it has been read. */
  typed: Body = {};
  /** Whether a rate limit has let this request through. */
  counted = false;
  /** Names what the request creates. `idempotently` replaces it, so that a retry gets the same. */
  newIdentity = async () => newIdentity();
  private text?: Promise<string>;
  private reading?: Promise<Body>;

  constructor(
    readonly request: NextApiRequest,
    readonly response: NextApiResponse,
  ) {}

  /** From a `locale` field or parameter, or else from Accept-Language, or else the site's own. */
  get locale(): Locale {
    const accepted =
      this.request.headers['accept-language']?.toLowerCase().match(/(?<=^|,)\s*[a-z]+/g) ?? [];
    const preferred = accepted.map((tag) => tag.trim()).find(isServed);
    const named = this.typed.locale ?? this.request.query.locale;
    const chosen = named ?? preferred ?? site().defaultLocale;
    return isServed(chosen) ? chosen : 'en';
  }

  /** A browser without JavaScript, which is answered with a redirect instead of JSON. */
  get isPlainForm(): boolean {
    // curl labels any body as a form unless it is told otherwise, even a file.
    if (this.operation?.body === 'file') return false;
    return (
      isFormEncoded(this.request) && !this.request.headers.accept?.includes('application/json')
    );
  }

  /** A segment of the route's path. */
  param(name: string): string {
    return String(this.request.query[name] ?? '');
  }

  /** By the operation's schema, unless another is given. */
  query(): Input<Declared, 'query'>;
  query<T extends z.ZodType>(schema: T): z.output<T>;
  query(schema = this.operation?.query as z.ZodType): unknown {
    return parse(schema, this.request.query);
  }

  async newId(): Promise<string> {
    return (await this.newIdentity()).id;
  }

  async newToken(): Promise<string> {
    return (await this.newIdentity()).token;
  }

  bodyText(): Promise<string> {
    return (this.text ??= readText(this.request));
  }

  async rawBody(): Promise<Body> {
    this.reading ??= this.bodyText().then((text) => parseBody(this.request, text));
    return (this.typed = await this.reading);
  }

  /** By the operation's schema, unless another is given, such as a narrower one for one event. */
  body(): Promise<Input<Declared, 'body'>>;
  body<T extends z.ZodType>(schema: T): Promise<z.output<T>>;
  async body(schema = this.operation?.body as z.ZodType): Promise<unknown> {
    const body = await this.rawBody();
    // Refused and not silently dropped, since a browser may have filled the field in for a person.
    if (body[HONEYPOT_FIELD]) throw new Refusal(400, 'honeypot');
    return parse(schema, body);
  }

  /** Answers with something that any cache may keep. */
  sendFile(content: string | Buffer, type: string, maxAgeSeconds: number): void {
    this.response.setHeader('Content-Type', type);
    this.response.setHeader('Cache-Control', `public, max-age=${maxAgeSeconds}`);
    this.response.send(content);
  }

  /** Counts this request against its network address, or against `who`. */
  async limit(limit: RateLimit, who = clientAddress(this.request)): Promise<void> {
    this.counted = false;
    await enforceRateLimit(limit, who);
    this.counted = true;
  }
}
