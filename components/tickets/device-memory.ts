import { MEMORY_KEY, readMemory, useMemoryJson } from '@/lib/platform/browser/remembered';

export interface RememberedTicket {
  id: string;
  token: string;
  /** Not the slug, which the organiser can change. */
  eventId: string;
}

interface Memory {
  name?: string;
  email?: string;
  tickets: RememberedTicket[];
}

const MOST_TICKETS = 30;

function parse(json: string | null): Memory {
  try {
    const memory = JSON.parse(json ?? '');
    return { ...memory, tickets: [...memory.tickets] };
  } catch {
    return { tickets: [] };
  }
}

function update(change: (memory: Memory) => Memory): void {
  const memory = change(parse(readMemory()));
  try {
    if (memory.email || memory.tickets.length > 0)
      localStorage.setItem(MEMORY_KEY, JSON.stringify(memory));
    else localStorage.removeItem(MEMORY_KEY);
  } catch {
    // A browser that stores nothing still has the ticket's link.
  }
  // Browsers tell only the other tabs.
  dispatchEvent(new Event('storage'));
}

export const useRememberedTickets = () => parse(useMemoryJson()).tickets;

/** Forms go on being filled in for the first person, even if they register someone else. */
export function remember(ticket: RememberedTicket, holder: { name: string; email: string }): void {
  update((memory) => ({
    ...(memory.email && memory.email !== holder.email ? memory : holder),
    tickets: [ticket, ...memory.tickets.filter(({ id }) => id !== ticket.id)].slice(
      0,
      MOST_TICKETS,
    ),
  }));
}

/** With an address, forms are no longer filled in for it either. */
export function forgetTicket(token: string, email?: string): void {
  update((memory) => ({
    ...(memory.email !== email && memory),
    tickets: memory.tickets.filter((ticket) => ticket.token !== token),
  }));
}

export function clearFilledIn(within: ParentNode = document): void {
  for (const field of within.querySelectorAll<HTMLInputElement>('[data-remembered]'))
    if (field.value === field.dataset.remembered) field.value = '';
}

export function forgetEverything(): void {
  update(() => ({ tickets: [] }));
  clearFilledIn();
}
