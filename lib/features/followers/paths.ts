export const followersApi = (handle: string) => `/api/organisers/${handle}/followers`;
export const followingPath = (token: string) => `/following/${token}`;
export const followingApi = (token: string, step: 'confirmation' | 'unsubscribe') =>
  `/api/following/${token}/${step}`;
