// A registration's `place` orders the waitlist. Each move raises it, so none is written twice.

export const placeAt = (step: number, move: number) =>
  `${String(step).padStart(12, '0')}-${String(move).padStart(7, '0')}`;

/** Sorts after `held` but before anyone who came later: a later move at the same point in the queue. */
export const keptPlace = (held: string, next: string) => `${held.split('+')[0]}+${next}`;

/** The step of the seat counter that last moved a registration. */
export const lastStepOf = (place: string) => parseInt(place.split('+').at(-1) ?? '') || 0;
