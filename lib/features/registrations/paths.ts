export const ticketPath = (token: string) => `/tickets/${token}`;
export const payPath = (token: string) => `${ticketPath(token)}/pay`;
export const receiptPath = (token: string) => `${ticketPath(token)}/receipt`;
export const ticketApi = (token: string) => `/api/tickets/${token}`;
