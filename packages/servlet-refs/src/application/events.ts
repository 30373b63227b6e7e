import type { HttpRequest } from '../objects/http-request.ts';
import type { HttpResponse } from '../objects/http-response.ts';
import type { ServletContext } from '../objects/servlet-context.ts';

abstract class ApplicationEvent {
  constructor(readonly context: ServletContext) {}
}
abstract class RequestEvent {
  constructor(readonly request: HttpRequest) {}
}
abstract class ResponseEvent {
  constructor(readonly response: HttpResponse) {}
}

/** The first adapter has been created. */
export class ApplicationInitialized extends ApplicationEvent {}
/** `close()` was called, Fastify closed, or the container's bindings were removed. */
export class ApplicationDestroyed extends ApplicationEvent {}
/** The handler is about to run. */
export class RequestInitialized extends RequestEvent {}
export class ResponseInitialized extends ResponseEvent {}
/** The response has been sent, or the client has gone. Scoped beans are still alive. */
export class ResponseDestroyed extends ResponseEvent {}
export class RequestDestroyed extends RequestEvent {}
