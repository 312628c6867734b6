import { randomBytes } from 'node:crypto';

let lastTime = 0;

/** An id that sorts by creation time: strictly within a process, to the millisecond across them. */
export function newId(): string {
  lastTime = Math.max(Date.now() * 1000, lastTime + 1);
  return lastTime.toString(16).padStart(14, '0') + randomBytes(5).toString('hex');
}

/** 192 random bits, for links that are their own proof of permission. */
export function newToken(): string {
  return randomBytes(24).toString('base64url');
}
