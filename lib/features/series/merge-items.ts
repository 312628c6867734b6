const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Makes to `own` the changes that turned `base` into `edited`, item by item and field by field, so
 * that a date keeps its own questions, ticket types and limits.
 */
export function mergeItems<Item extends { id: string }>(base: Item[], edited: Item[], own: Item[]) {
  const find = (items: Item[], id: string) => items.find((item) => item.id === id);
  const kept = own.flatMap((item) => {
    const [before, after] = [find(base, item.id), find(edited, item.id)];
    if (!after) return before ? [] : [item];
    const changed = Object.entries(after).filter(
      ([field, value]) => !before || !isSame(before[field as keyof Item], value),
    );
    return [{ ...item, ...Object.fromEntries(changed) }];
  });
  const merged = [...kept, ...edited.filter(({ id }) => !find(base, id) && !find(own, id))];

  const ids = edited.map(({ id }) => id);
  const remaining = base.map(({ id }) => id).filter((id) => ids.includes(id));
  if (isSame(remaining, ids.slice(0, remaining.length))) return merged;
  const place = ({ id }: Item) => (ids.includes(id) ? ids.indexOf(id) : ids.length);
  return merged.sort((a, b) => place(a) - place(b));
}
