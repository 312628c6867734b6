export const optOutPath = (token: string) => `/opt-out/${token}`;
export const optOutApi = (token: string) => `/api/opt-outs/${token}`;
