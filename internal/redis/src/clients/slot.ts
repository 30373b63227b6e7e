type Prefix = string | Buffer | undefined;

// Only the first pair of braces counts, and only if there is something between them.
const HASH_TAG = /^[^{]*\{([^}]+)\}/;

/** Whether braces in a key choose its slot, so that it keeps the slot when text is added to it. */
export function hasHashTag(key: string): boolean {
  return HASH_TAG.test(key);
}

/** The cluster slot of a key: its CRC-16/XMODEM, modulo 16,384. Neither client exports this. */
export function slotOf(prefix: Prefix, key: string): number {
  const bytes = Buffer.concat([Buffer.from(prefix ?? ''), Buffer.from(key)]).toString('latin1');
  let sum = 0;
  for (const byte of HASH_TAG.exec(bytes)?.[1] ?? bytes) {
    sum ^= byte.charCodeAt(0) << 8;
    for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) ^ (sum & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return sum % 16_384;
}
