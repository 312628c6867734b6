/** What an account can be in the team of someone else's event. */
export const roles = ['co-organiser', 'door'] as const;
export type Role = (typeof roles)[number];
