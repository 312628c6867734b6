const isActive = ({ status }) => !['cancelled', 'declined'].includes(status);

/** The rules as the guide states them, on plain lists. A party without a ticket type has the type ''. */
export class SeatModel {
  parties = [];
  queue = [];
  types = [];
  /** Each has a `key` that no edit changes and no other question ever gets. */
  questions = [];

  constructor(
    public capacity: number,
    public needsApproval: boolean,
  ) {}

  limitOf = (type) => this.types.find(({ id }) => id === type)?.capacity ?? Infinity;

  taken = (type?) =>
    this.parties
      .filter(
        (party) => party.status === 'confirmed' && (type === undefined || party.type === type),
      )
      .reduce((sum, { size }) => sum + size, 0);

  couldEverFit = ({ size, type }) => size <= Math.min(this.capacity, this.limitOf(type));
  fitsType = ({ size, type }) => this.taken(type) + size <= this.limitOf(type);
  fitsEvent = ({ size }) => this.taken() + size <= this.capacity;
  holderOf = (person) => this.parties.find((party) => party.person === person && isActive(party));
  isInUse = (type) => this.parties.some((party) => party.type === type && isActive(party));

  /** Returns who is still held up. */
  serve() {
    const heldUp = { types: new Set(), everyone: false };
    for (const party of this.queue.filter(this.couldEverFit)) {
      if (heldUp.types.has(party.type)) continue;
      if (!this.fitsType(party)) heldUp.types.add(party.type);
      else if (heldUp.everyone || !this.fitsEvent(party)) heldUp.everyone = true;
      else this.set(party, 'confirmed');
    }
    return heldUp;
  }

  set(party, status) {
    party.status = status;
    this.queue = this.queue
      .filter((other) => other !== party)
      .concat(status === 'waitlisted' ? party : []);
  }

  setTypes(types) {
    this.types = types;
    for (const party of this.parties) party.type ||= types[0]?.id ?? '';
  }

  // Each of these returns whether the request is accepted.

  decide(party, action) {
    const to = { approve: 'waitlisted', cancel: 'cancelled', decline: 'declined' }[action];
    if (action !== 'approve') {
      if (!isActive(party)) return party.status === to;
    } else if (isActive(party)) {
      if (party.status !== 'pending') return true;
    } else if (party.status === 'cancelled' || this.holderOf(party.person)) return false;
    if (action === 'approve' && !this.types.some(({ id }) => id === party.type))
      party.type = this.types[0]?.id ?? '';
    this.set(party, to);
    return true;
  }

  change(party, { size, type }) {
    if (size === party.size && type === party.type) return true;
    if (!isActive(party)) return false;
    const added = {
      inEvent: size - party.size,
      inType: type === party.type ? size - party.size : size,
    };
    if (party.status === 'confirmed') {
      const heldUp = this.serve();
      if (added.inEvent > 0 && (heldUp.everyone || !this.fitsEvent({ size: added.inEvent })))
        return false;
      if (
        added.inType > 0 &&
        (heldUp.types.has(type) || !this.fitsType({ size: added.inType, type }))
      )
        return false;
    } else if (added.inType > 0 && size > 1 && !this.couldEverFit({ size, type })) return false;
    Object.assign(party, { size, type });
    return true;
  }

  admit(party) {
    if (party.status !== 'waitlisted') return true;
    if (!this.fitsType(party) || !this.fitsEvent(party)) return false;
    this.set(party, 'confirmed');
    return true;
  }

  /** Others' ticket types count only where they wait for the event's seats, not for their own. */
  positionOf(party) {
    if (party.status !== 'waitlisted') return null;
    const competes = (type) => {
      const first = this.queue.find((other) => other.type === type && this.couldEverFit(other));
      return (
        type === party.type ||
        this.limitOf(type) >= this.capacity ||
        (first && this.fitsType(first))
      );
    };
    return this.queue.filter(({ type }) => competes(type)).indexOf(party) + 1;
  }

  /** What a party has said to a question as it reads now. Only text outlives its wording. */
  answerOf = (party, { key, kind, label }) =>
    party.said.find((said) => said.key === key && (kind === 'text' || said.label === label));
}
