import { processWide } from '@/lib/platform/config/process-wide';
import type { Period } from '@/lib/platform/time/next-change';
import { LAG_MS, MAX_AGE_MS } from './limits';

/** What a cached page or reply shows, and when it was read. `tick` counts this process's reads. */
export interface Stamp extends Period {
  tags: string[];
  /** For what changes many times a second in a rush, and which the browser keeps current anyway. */
  laggingTags: string[];
  tick: number;
  /** A page of the lab, which must show Next's own cache at work. Only its tags end it. */
  isSpecimen?: true;
}

const MAX_REMEMBERED_TAGS = 10_000;
/** A render that throws never calls `finishRender`, so a write waits at most this long for one. */
const RENDER_TIMEOUT_MS = 2000;

/**
 * Decides whether a cached page still shows the truth. Dropping the page on a write is not enough:
 *
 *     render A reads ── write commits ── request B joins A ── A is cached
 *
 * B, and everyone after it, would see the old data. So A is judged by when it began, which keeps
 * it from being served again, and the write waits for A to end, so that no later request joins it.
 */
export class Freshness {
  /** While the database is away, a page that the clock has outdated is better than none. */
  isDatabaseAway = false;
  /** The stamp of what a request is being answered with, by the request's headers. */
  readonly answers = new WeakMap<object, Stamp>();
  private tick = 0;
  private forgottenUpTo = 0;
  private readonly changedAt = new Map<string, number>();
  private readonly renders = new Map<
    number,
    { stamp: Stamp; done: Promise<void>; finish(): void }
  >();

  stamp(tags: string[], laggingTags: string[] = []): Stamp {
    const readAt = Date.now();
    const stamp = { tags, laggingTags, tick: ++this.tick, readAt, until: readAt + MAX_AGE_MS };
    // A stamp travels in the page's props. With these in their JSON, an unchanged page would get a
    // new ETag from every render and every instance.
    const hidden = { enumerable: false };
    return Object.defineProperties(stamp, { tick: hidden, readAt: hidden, until: hidden });
  }

  startRender(tags: string[], laggingTags?: string[]): Stamp {
    const stamp = this.stamp(tags, laggingTags);
    const timeout = setTimeout(() => this.finishRender(stamp), RENDER_TIMEOUT_MS).unref();
    let finish = () => {};
    const done = new Promise<void>((resolve) => (finish = resolve)).then(() =>
      clearTimeout(timeout),
    );
    this.renders.set(stamp.tick, { stamp, done, finish });
    return stamp;
  }

  finishRender({ tick }: Stamp): void {
    this.renders.get(tick)?.finish();
    this.renders.delete(tick);
  }

  /** Lets the response cache keep the answer to a request for as long as the stamp is current. */
  share(requestHeaders: object, stamp: Stamp): void {
    if (!stamp.isSpecimen) this.answers.set(requestHeaders, stamp);
  }

  /** The one rule for what may be served again, be it by Next or by the response cache. */
  isCurrent({ tags, laggingTags, tick, readAt, until, isSpecimen }: Stamp): boolean {
    const now = Date.now();
    const isUnchanged = (tag: string) => tick > (this.changedAt.get(tag) ?? this.forgottenUpTo);
    if (!tags.every(isUnchanged)) return false;
    if (this.isDatabaseAway || isSpecimen) return true;
    // The clock has been set back, so neither time says how old the page is.
    if (now < readAt) return false;
    return now < until && (now < readAt + LAG_MS || laggingTags.every(isUnchanged));
  }

  /** Once this resolves, no request is answered with a page that read `tags` before the call. */
  async expire(tags: string[]): Promise<void> {
    if (this.changedAt.size > MAX_REMEMBERED_TAGS) {
      this.changedAt.clear();
      this.forgottenUpTo = this.tick;
    }
    for (const tag of tags) this.changedAt.set(tag, this.tick);

    const overlapping = [...this.renders.values()].filter(({ stamp }) =>
      stamp.tags.some((tag) => tags.includes(tag)),
    );
    await Promise.all(overlapping.map(({ done }) => done));
  }
}

/** handler.js cannot import this, and reads it from `globalThis` under the same name. */
export const freshness = processWide('freshness', () => new Freshness());
