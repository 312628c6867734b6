import { randomBytes, randomUUID } from 'node:crypto';

let lastTime = 0;

/** An id that sorts by creation time: strictly within a process, to the millisecond across them. */
export function newId(): string {
  lastTime = Math.max(Date.now() * 1000, lastTime + 1);
  // A UUID ends in random digits, which Node draws in bulk and so more cheaply than a few bytes.
  return lastTime.toString(16).padStart(14, '0') + randomUUID().slice(-10);
}

/** 192 random bits, for links that are their own proof of permission. */
export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

export const isToken = (text: string) => /^[\w-]{32}$/.test(text);

/**
 * What a request names the thing that it creates. A retry is given the same identity, so a write
 * that reached the database before the first attempt failed is found, and not made again.
 */
export interface Identity {
  id: string;
  token: string;
}

export const newIdentity = (): Identity => ({ id: newId(), token: newToken() });
