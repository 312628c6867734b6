import type { EventDocument } from '@/lib/features/events/schema';
import type { Move, Tally } from '@/lib/features/events/seat-counter';
import { newHold } from './hold';
import { isPaid } from './payment';
import { keptPlace, placeAt } from './place';
import { holdsSeats, isActive, ONLY_TYPE, type Registration } from './schema';

export type Party = Pick<
  Registration,
  '_id' | 'status' | 'size' | 'ticketType' | 'awaits' | 'addedBy' | 'payment' | 'usesCode'
>;
export type Needs = Pick<Registration, 'size' | 'ticketType'>;

/**
 * The seating rules, on a copy of an event's counter. Nothing here touches the database.
 *
 * The waitlist is strictly first come, first served. A party that does not fit yet is not passed
 * by a smaller one: it holds up its own ticket type if that type is short of seats, and everyone
 * if the event is.
 */
export class Room {
  readonly tallies: Tally[] = [];
  readonly moves: Move[] = [];
  /** The type that takes in those who registered before there were any, if they have yet to move. */
  readonly adoptingType?: string;
  private readonly uses: Map<string, number>;
  private readonly heldUpTypes = new Set<string>();
  private everyoneHeldUp = false;

  constructor(private readonly event: EventDocument) {
    this.uses = new Map(event.seats.discountUses?.map(({ code, uses }) => [code, uses]));
    for (const { ticketType, taken, waiting } of event.seats.tallies) {
      const tally = this.tallyOf(ticketType || this.firstType);
      if (tally.ticketType !== ticketType) this.adoptingType = tally.ticketType;
      tally.taken += taken;
      tally.waiting += waiting;
    }
  }

  get firstType(): string {
    return this.event.ticketTypes[0]?.id ?? ONLY_TYPE;
  }

  get taken(): number {
    return this.tallies.reduce((total, { taken }) => total + taken, 0);
  }

  get waiting(): number {
    return this.tallies.reduce((total, { waiting }) => total + waiting, 0);
  }

  /** The types in which a newcomer would have to wait. Known once the waitlist has been served. */
  get heldUp(): string[] {
    const types = new Set([this.firstType, ...this.event.ticketTypes.map(({ id }) => id)]);
    return [...types].filter((type) => !this.mayPass(type));
  }

  get discountUses() {
    return [...this.uses].flatMap(([code, uses]) => (uses > 0 ? { code, uses } : []));
  }

  isUsedUp(code: string): boolean {
    const limit = this.event.discountCodes.find((each) => each.code === code)?.maxUses;
    return (this.uses.get(code) ?? 0) >= (limit ?? Infinity);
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

  freeInType(ticketType: string): number {
    return Math.max(this.capacityOf(ticketType) - this.countsOf(ticketType).taken, 0);
  }

  /** The seats taken and the parties waiting in one ticket type. */
  countsOf(ticketType: string): Omit<Tally, 'ticketType'> {
    const tally = this.tallies.find((candidate) => candidate.ticketType === ticketType);
    return tally ?? { taken: 0, waiting: 0 };
  }

  /** Gives a party seats, or holds them until it has paid, if it is its turn and it fits. Call in order. */
  seat(party: Party): boolean {
    if (!this.mayPass(party.ticketType) || party.size > this.free(party.ticketType)) return false;
    const { payment } = party;
    const hold =
      payment && !isPaid(payment) ? newHold(this.event, payment.method, party) : undefined;
    this.move(party, hold?.dueAt ? 'awaiting_payment' : 'confirmed', hold);
    return true;
  }

  /** Makes those behind a party that was not seated wait for it. */
  holdUpBehind({ size, ticketType }: Party): void {
    if (this.heldUpTypes.has(ticketType) || size > this.largestParty(ticketType)) return;
    if (size > this.freeInType(ticketType)) this.heldUpTypes.add(ticketType);
    else this.everyoneHeldUp = true;
  }

  /** Whether a seated party can have other seats. Only those that it adds must be free and its turn. */
  canReseat(held: Needs, { size, ticketType }: Needs): boolean {
    const inEvent = size - held.size;
    const inType = ticketType === held.ticketType ? inEvent : size;
    if (inEvent > 0 && (this.everyoneHeldUp || inEvent > this.free())) return false;
    if (inType <= 0) return true;
    return !this.heldUpTypes.has(ticketType) && inType <= this.freeInType(ticketType);
  }

  move(party: Party, to: Move['to'], payment: Move['payment'] = {}): void {
    const { _id: id, status: from, size, ticketType, awaits } = party;
    this.count(party, from, -1);
    this.count(party, to, 1);
    const money = party.payment && { payment, usesCode: this.countUse(party, to) };
    this.moves.push({ id, from, to, awaits, size, ticketType, place: this.nextPlace(), ...money });
  }

  /** Gives a party another size or type. It keeps its status, and its place in the queue. */
  change(
    party: Party & Pick<Registration, 'place'>,
    needs: Needs,
    status: Move['to'],
    payment?: Move['payment'],
  ): void {
    const { _id: id, status: from, awaits } = party;
    this.count(party, from, -1);
    this.count(needs, status, 1);
    const place = keptPlace(party.place, this.nextPlace());
    this.moves.push({
      id,
      from,
      to: status,
      awaits,
      ...needs,
      place,
      changesParty: true,
      ...(payment && { payment }),
    });
  }

  /** A code is in use for as long as the registration is active. */
  private countUse({ payment, usesCode = false }: Party, to: Move['to']): boolean {
    const code = payment?.discount?.code;
    if (!code) return false;
    this.uses.set(code, (this.uses.get(code) ?? 0) + Number(isActive(to)) - Number(usesCode));
    return isActive(to);
  }

  private count({ size, ticketType }: Needs, status: Move['from' | 'to'], sign: 1 | -1): void {
    const tally = this.tallyOf(ticketType);
    if (holdsSeats(status)) tally.taken += sign * size;
    if (status === 'waitlisted') tally.waiting += sign;
  }

  private nextPlace(): string {
    return placeAt(this.event.seats.version + 1, this.moves.length);
  }

  private mayPass(ticketType: string): boolean {
    return !this.everyoneHeldUp && !this.heldUpTypes.has(ticketType);
  }

  private tallyOf(ticketType: string): Tally {
    let tally = this.tallies.find((candidate) => candidate.ticketType === ticketType);
    if (!tally) this.tallies.push((tally = { ticketType, taken: 0, waiting: 0 }));
    return tally;
  }

  private capacityOf(ticketType: string): number {
    return this.event.ticketTypes.find(({ id }) => id === ticketType)?.capacity ?? Infinity;
  }
}
