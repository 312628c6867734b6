import { SeatModel } from './seat-model';

export const PRICE = 1000;

/**
 * The seat model with money. To that model a held seat is a confirmed one, and a hold that has run
 * out is a cancellation. Each party also has a `method`, and the amounts that it has `paid` and is
 * to get `back`.
 */
export class MoneyModel extends SeatModel {
  constructor(capacity: number) {
    super(capacity, false);
    this.setTypes([{ id: 'seat', capacity: null }]);
  }

  isHeld = (party) => party.status === 'confirmed' && party.method !== 'door' && !party.hasBought;
  priceOf = ({ size, hasCode }) => (size * PRICE) / (hasCode ? 2 : 1);
  codeUses = () =>
    this.parties.filter((party) => party.hasCode && party.status !== 'cancelled').length;

  statusOf(party) {
    if (party.hasExpired) return 'expired';
    return this.isHeld(party) ? 'awaiting_payment' : party.status;
  }

  expire(party) {
    party.hasExpired = true;
    this.set(party, 'cancelled');
  }

  receive(party) {
    const amount = this.priceOf(party);
    party.paid += amount;
    if (party.hasExpired && !this.holderOf(party.person) && this.fitsEvent(party)) {
      party.hasExpired = false;
      this.set(party, 'confirmed');
    }
    if (party.status === 'confirmed') party.hasBought = true;
    else party.back += amount;
  }

  leave(party, withRefund: boolean) {
    if (party.status === 'cancelled') return;
    this.set(party, 'cancelled');
    if (withRefund) party.back = party.paid;
  }
}
