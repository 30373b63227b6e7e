import { hash, randomBytes } from 'node:crypto';

/** The shape of an id, and of a key. */
export const SESSION_ID: RegExp = /^[\w-]{43}$/;

export const newId = (): string => randomBytes(32).toString('base64url');

/** What a session is stored under. Whoever reads the store must not be able to make cookies of it. */
export const keyOf = (id: string): string => hash('sha256', id, 'base64url');
