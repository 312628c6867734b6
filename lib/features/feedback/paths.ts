/** Both take a ticket's token. */
export const feedbackPath = (token: string) => `/feedback/${token}`;
export const feedbackApi = (token: string) => `/api/tickets/${token}/feedback`;
