import { newAddress } from './client';

/** An event, with what its visitors and its organiser can do to its registrations. */
export async function eventWithTickets(site, organiser, fields = {}) {
  const visitor = site.visitor();
  const { slug } = await organiser.createEvent(fields);
  const api = `/api/events/${slug}`;

  async function join(party = {}) {
    const email = party.email ?? newAddress();
    const { token } = (await visitor.register(slug, { ...party, email })).json.registration;
    const path = `/api/tickets/${token}`;
    const read = async () => (await visitor.get(path)).json.registration;
    const { id } = await read();
    return {
      id,
      email,
      path,
      read,
      /** The place on the waitlist, or else the status. */
      standing: () => read().then(({ status, position }) => position ?? status),
      change: (changes) => visitor.patch(path, changes),
      cancel: () => visitor.delete(path),
      manage: (body) => organiser.patch(`${api}/registrations/${id}`, body),
    };
  }

  return {
    slug,
    api,
    join,
    seats: () => visitor.seats(slug),
    edit: (changes, query = '') => organiser.patch(api + query, changes),
    /** The columns of the answers, from the header on. */
    async exportedAnswers() {
      const { text } = await organiser.get(`${api}/registrations?format=csv`);
      return text
        .trim()
        .split('\r\n')
        .map((row) => row.split(',').slice(7));
    },
  };
}

export const standings = (...tickets) => Promise.all(tickets.map((one) => one.standing()));

/** Such as `409 event_full`, or `200`. */
export const outcomeOf = ({ status, json }) => [status, json?.error?.code].join(' ').trim();
