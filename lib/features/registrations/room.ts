import type { EventDocument } from '@/lib/features/events/schema';
import type { Move, Tally } from '@/lib/features/events/seat-counter';
import type { Registration } from './schema';

type Party = Pick<Registration, '_id' | 'status' | 'size' | 'ticketType' | 'awaits'>;

const sum = (tallies: Tally[]) => ({
  taken: tallies.reduce((total, { taken }) => total + taken, 0),
  waiting: tallies.reduce((total, { waiting }) => total + waiting, 0),
});

/**
 * The seating rules, on a copy of an event's counter. Nothing here touches the database.
 *
 * The waitlist is strictly first come, first served. A party that does not fit yet is not passed
 * by a smaller one: it holds up its own ticket type if that type is short of seats, and everyone
 * if the event is.
 */
export class Room {
  readonly tallies: Tally[];
  readonly moves: Move[] = [];
  private readonly heldUpTypes = new Set<string>();
  private everyoneHeldUp = false;

  constructor(private readonly event: EventDocument) {
    this.tallies = event.seats.tallies.map((tally) => ({ ...tally }));
  }

  get taken(): number {
    return sum(this.tallies).taken;
  }

  get waiting(): number {
    return sum(this.tallies).waiting;
  }

  /** The largest party that the type could ever seat. */
  largestParty(ticketType: string): number {
    return Math.min(this.event.capacity ?? Infinity, this.capacityOf(ticketType));
  }

  /** Infinity when unlimited. Without a type, for the event as a whole. */
  free(ticketType?: string): number {
    const inEvent = Math.max((this.event.capacity ?? Infinity) - this.taken, 0);
    return ticketType === undefined ? inEvent : Math.min(inEvent, this.freeInType(ticketType));
  }

  /** Confirms a party if it is its turn and it fits. Call in the order of the queue. */
  seat(party: Party): boolean {
    const mayPass = !this.everyoneHeldUp && !this.heldUpTypes.has(this.countedAs(party.ticketType));
    if (!mayPass || party.size > this.free(party.ticketType)) return false;
    this.move(party, 'confirmed');
    return true;
  }

  /** Makes those behind a party that was not seated wait for it. */
  holdUpBehind({ size, ticketType }: Party): void {
    if (this.heldUpTypes.has(this.countedAs(ticketType)) || size > this.largestParty(ticketType))
      return;
    if (size > this.freeInType(ticketType)) this.heldUpTypes.add(this.countedAs(ticketType));
    else this.everyoneHeldUp = true;
  }

  move({ _id, status: from, size, ticketType, awaits }: Party, to: Move['to']): void {
    const change = (status: string) => Number(to === status) - Number(from === status);
    const tally = this.tallyOf(ticketType);
    tally.taken += size * change('confirmed');
    tally.waiting += change('waitlisted');
    const step = String(this.event.seats.version + 1).padStart(12, '0');
    this.moves.push({
      id: _id,
      from,
      to,
      awaits,
      place: `${step}-${String(this.moves.length).padStart(7, '0')}`,
    });
  }

  /** The seats taken and the parties waiting in one ticket type. */
  countsOf(ticketType: string): Omit<Tally, 'ticketType'> {
    return sum(
      this.tallies.filter(
        (tally) => this.countedAs(tally.ticketType) === this.countedAs(ticketType),
      ),
    );
  }

  private tallyOf(ticketType: string): Tally {
    let tally = this.tallies.find((candidate) => candidate.ticketType === ticketType);
    if (!tally) this.tallies.push((tally = { ticketType, taken: 0, waiting: 0 }));
    return tally;
  }

  /** People who registered before the event had ticket types count as the first one. */
  private countedAs(ticketType: string): string {
    return ticketType || (this.event.ticketTypes[0]?.id ?? ticketType);
  }

  private capacityOf(ticketType: string): number {
    return (
      this.event.ticketTypes.find(({ id }) => id === this.countedAs(ticketType))?.capacity ??
      Infinity
    );
  }

  private freeInType(ticketType: string): number {
    return Math.max(this.capacityOf(ticketType) - this.countsOf(ticketType).taken, 0);
  }
}
