import { createHash, type BinaryToTextEncoding } from 'node:crypto';

export const hashOf = (data: string | Buffer, encoding: BinaryToTextEncoding = 'base64url') =>
  createHash('sha256').update(data).digest(encoding);
