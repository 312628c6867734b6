export const ticketPath = (token: string) => `/tickets/${token}`;
export const ticketApi = (token: string) => `/api/tickets/${token}`;
