import type { ServerResponse } from 'node:http';
import type { RequestContext } from '../../context/request-context.ts';
import type { ResponseGate } from '../../http/exchange.ts';
import { byteLength, HeldResponse, type Original } from './hold-response.ts';

type Tapped = ServerResponse & Record<symbol, Tap | undefined>;
type Methods = Record<'writeHead' | 'write' | 'end', Original>;

/**
 * Sits in a response's sending methods, so that a gate can be put on them later. It cannot wait
 * for that: in `response.end(session.id)`, `end` is looked up before the session is used.
 */
export class Tap {
  readonly response: ServerResponse;
  readonly writeHead: Original;
  readonly write: Original;
  readonly end: Original;
  context: RequestContext | undefined;
  held: HeldResponse | undefined;
  /** The bytes of the body that went by before there was a gate. */
  written = 0;

  constructor(response: ServerResponse) {
    const methods = response as unknown as Methods;
    this.response = response;
    this.writeHead = methods.writeHead;
    this.write = methods.write;
    this.end = methods.end;
  }

  hold(gate: ResponseGate): void {
    this.held ??= new HeldResponse(this.response, gate, this.end, this.written);
  }

  /** Ends the request when the response has been sent, or its client has gone. */
  install(context: RequestContext): void {
    const response = this.response as Tapped;
    let depth = 0;
    while (response[levelAt(depth).key]) depth++;
    const level = levelAt(depth);
    this.context = context;
    response[level.key] = this;
    const methods = response as unknown as Methods;
    methods.writeHead = level.writeHead;
    methods.write = level.write;
    methods.end = level.end;
    if (response.closed) void context.close();
    else response.on('close', level.close);
  }
}

/** The context that an earlier adapter of the same application opened for this response. */
export function openedFor(
  response: ServerResponse,
  application: object,
): RequestContext | undefined {
  for (const { key } of levels) {
    const context = (response as Tapped)[key]?.context;
    if (context?.host.application === application) return context;
  }
  return undefined;
}

interface Level extends Methods {
  readonly key: symbol;
  readonly close: () => void;
}

// All responses share these functions, so a request allocates none. A second application on the
// same response wraps the first one's, and needs a set of its own.
const levels: Level[] = [];

function levelAt(depth: number): Level {
  return (levels[depth] ??= createLevel());
}

function createLevel(): Level {
  const key = Symbol('servlet-refs tap');
  const tapOf = (response: unknown): Tap => (response as Tapped)[key] as Tap;
  return {
    key,
    writeHead(this: unknown, ...args) {
      const { held, writeHead } = tapOf(this);
      return held ? held.receive('writeHead', writeHead, args) : writeHead.apply(this, args);
    },
    write(this: unknown, ...args) {
      const tap = tapOf(this);
      if (tap.held) return tap.held.receive('write', tap.write, args);
      tap.written += byteLength(args);
      return tap.write.apply(this, args);
    },
    end(this: unknown, ...args) {
      const { held, end } = tapOf(this);
      return held ? held.receive('end', end, args) : end.apply(this, args);
    },
    close(this: unknown) {
      void tapOf(this).context?.close();
    },
  };
}
