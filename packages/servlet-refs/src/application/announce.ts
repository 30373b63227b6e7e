import type { Events } from '@injectpoint/injection-point';
import { ContainerView } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import type { Step } from '../context/phases.ts';
import type { RequestContext } from '../context/request-context.ts';
import { HttpRequest } from '../objects/http-request.ts';
import { HttpResponse } from '../objects/http-response.ts';
import {
  RequestDestroyed,
  RequestInitialized,
  ResponseDestroyed,
  ResponseInitialized,
} from './events.ts';

const TYPES = [RequestInitialized, ResponseInitialized, ResponseDestroyed, RequestDestroyed];

/** Fires each request's events. Most applications observe none, and so do not pay for them. */
export function announceRequests(container: Container, events: Events): Step<RequestContext> {
  const view = ContainerView.of(container);
  let [version, isObserved] = [-1, false];
  return (context): undefined => {
    if (version !== view.version) {
      isObserved = TYPES.some((type) => events.isObserved(type));
      ({ version } = view);
    }
    if (!isObserved || context.phase !== 'prepare') return;
    context.afterResponse(async () => {
      await events.fireAsync(new ResponseDestroyed(new HttpResponse()));
      await events.fireAsync(new RequestDestroyed(new HttpRequest()));
    });
    events.fire(new RequestInitialized(new HttpRequest()));
    events.fire(new ResponseInitialized(new HttpResponse()));
  };
}
