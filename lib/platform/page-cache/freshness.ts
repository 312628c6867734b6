import { processWide } from '@/lib/platform/config/process-wide';

/** A cached page's tags, and when its render began. `tick` counts the renders of this process. */
export interface Stamp {
  tags: string[];
  tick: number;
}

const MAX_REMEMBERED_SUBJECTS = 10_000;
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
  /** Rises whenever anything expires. */
  changes = 0;
  private tick = 0;
  private forgottenUpTo = 0;
  private readonly changedAt = new Map<string, number>();
  private readonly renders = new Map<
    number,
    { stamp: Stamp; done: Promise<void>; finish(): void }
  >();

  startRender(tags: string[]): Stamp {
    const stamp = { tags, tick: ++this.tick };
    // A stamp travels in the page's props. With the tick in their JSON, an unchanged page would get
    // a new ETag from every render and every instance.
    Object.defineProperty(stamp, 'tick', { enumerable: false });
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

  isCurrent({ tags, tick }: Stamp): boolean {
    return tags.every((tag) => tick > (this.changedAt.get(tag) ?? this.forgottenUpTo));
  }

  /** Once this resolves, no request is answered with a page that read `tags` before the call. */
  async expire(tags: string[]): Promise<void> {
    this.changes += tags.length;
    if (this.changedAt.size > MAX_REMEMBERED_SUBJECTS) {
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
