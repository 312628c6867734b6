import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useStored } from '@/lib/platform/browser/use-stored';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useIdentity } from '@/lib/platform/site/hooks';
import { bind } from './binding';
import { toValues, type Values } from './values';

interface Draft {
  /** The event as it was when the edits began, and its revision. */
  base: Values;
  revision?: number;
  edits: Partial<Values>;
}

const browserZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/**
 * What has been typed, kept as edits on top of the stored event. That lets it outlive a reload,
 * and be laid over someone else's newer version without undoing theirs.
 */
export function useDraft(key: string, fresh: Omit<Draft, 'edits'>) {
  const [stored, update] = useStored<Draft>(key);
  const ownZone = useBrowserValue(browserZone);
  const guessedZone = useIdentity().timeZone ?? ownZone ?? 'UTC';
  const untouched = { ...fresh, edits: {} };
  const { base, revision, edits } = stored ?? untouched;
  const typed = { ...fresh.base, ...base, ...edits };

  function edit(changes: Partial<Values>) {
    update((earlier) => ({ ...(earlier ?? untouched), edits: { ...earlier?.edits, ...changes } }));
  }

  /** Moves the edits onto a newer version. Returns what the other person put where both changed something. */
  function rebase(latest: FullEvent): Partial<Values> {
    const theirs = toValues(latest);
    const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
    const clashes = (Object.keys(edits) as (keyof Values)[]).filter(
      (field) => differs(theirs[field], base[field]) && differs(theirs[field], typed[field]),
    );
    update((earlier) => ({ base: theirs, revision: latest.revision, edits: earlier?.edits ?? {} }));
    return Object.fromEntries(clashes.map((field) => [field, theirs[field]]));
  }

  return {
    form: bind({ ...typed, timeZone: typed.timeZone || guessedZone }, edit),
    revision,
    isEdited: stored !== null,
    rebase,
    discard: () => update(() => null),
  };
}
