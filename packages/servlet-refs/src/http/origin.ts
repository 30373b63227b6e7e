import type { Exchange } from './exchange.ts';

/** Where a request came from, and what it was addressed to. */
export interface Origin {
  readonly secure: boolean;
  readonly host: string | undefined;
  readonly remoteAddress: string | undefined;
  /** The path that a proxy has taken off the front. */
  readonly prefix: string;
}

// Applications put this at the start of links, so it must never name another host.
const SAFE_PREFIX = /^(?:\/[\w.~%-]+)+$/;

export function originOf(exchange: Exchange, trustProxy: boolean | number | undefined): Origin {
  const forwarded = trustProxy ? forwardedBy(exchange, trustProxy) : {};
  const prefix = forwarded.prefix?.replace(/\/$/, '') ?? '';
  return {
    secure: forwarded.proto ? forwarded.proto.toLowerCase() === 'https' : exchange.encrypted,
    host: forwarded.host ?? exchange.header('host') ?? exchange.header(':authority'),
    remoteAddress: forwarded.for ?? exchange.remoteAddress,
    prefix: SAFE_PREFIX.test(prefix) ? prefix : '',
  };
}

type Forwarded = Partial<Record<'proto' | 'host' | 'for' | 'prefix', string>>;

function forwardedBy(exchange: Exchange, hops: true | number): Forwarded {
  // Each proxy adds to the right. Whatever stands left of the trusted ones is the client's claim.
  const trusted = (header: string): string | undefined => {
    const entries = exchange.header(header)?.split(',') ?? [];
    return entries[hops === true ? 0 : Math.max(0, entries.length - hops)]?.trim() || undefined;
  };
  const usual = {
    proto: trusted('x-forwarded-proto'),
    host: trusted('x-forwarded-host'),
    for: trusted('x-forwarded-for'),
    prefix: trusted('x-forwarded-prefix'),
  };
  // A proxy that writes these lets a client's own `Forwarded` through, so the two never mix.
  if (usual.proto || usual.host || usual.for) return usual;
  const pairs = trusted('forwarded') ?? '';
  const value = (name: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${name}="?([^";]+)`, 'i').exec(pairs)?.[1];
  // The standard form allows a port, and puts IPv6 in brackets.
  const address = value('for')?.replace(/^\[(.*)\](?::\d+)?$|^([^:]*):\d+$/, '$1$2');
  return { ...usual, proto: value('proto'), host: value('host'), for: address };
}
