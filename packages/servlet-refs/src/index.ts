export {
  type Converter,
  type InjectionPoint,
  type Instance,
  Observes,
  type StandardSchema,
  type ValueOptions,
  type ValueType,
} from '@injectpoint/injection-point';
export { runInScope } from './adapters/detached/run-in-scope.ts';
export { bindServletRefs, type ServletRefs } from './application/bind-servlet-refs.ts';
export {
  ApplicationDestroyed,
  ApplicationInitialized,
  RequestDestroyed,
  RequestInitialized,
  ResponseDestroyed,
  ResponseInitialized,
} from './application/events.ts';
export type { ServletRefsOptions } from './application/options.ts';
export {
  HttpProblem,
  type ProblemDetails,
  ServletRefsError,
  type ServletRefsErrorCode,
} from './errors.ts';
export { Cookie, type CookieOptions } from './http/cookies.ts';
export { Cookies } from './objects/cookies.ts';
export { HttpRequest } from './objects/http-request.ts';
export { HttpResponse } from './objects/http-response.ts';
export { Principal } from './objects/principal.ts';
export { ServletContext } from './objects/servlet-context.ts';
export {
  type Answer,
  BeforeResponse,
  Model,
  Named,
  NotStored,
  RequestScoped,
  SessionScoped,
  ViewScoped,
  WindowScoped,
} from './beans/decorators.ts';
export type { ScopedOptions } from './beans/bind-scoped.ts';
export { type Beans, beans, lookup } from './beans/named-beans.ts';
export { Atomic } from './stored-scopes/atomic.ts';
export { ViewState, WindowState } from './stored-scopes/pages.ts';
export { SessionDestroyed } from './sessions/events.ts';
export { HttpSession, HttpSessionStatus, SessionCreated } from './sessions/http-session.ts';
export type { AdoptOptions } from './sessions/identity/former-sessions.ts';
export type { SessionOptions } from './sessions/options.ts';
export { expressSessionStore } from './sessions/stores/express-session.ts';
export { memorySessionStore } from './sessions/stores/memory.ts';
export type {
  SessionChange,
  SessionStore,
  StoredSession,
  WriteOptions,
  WriteResult,
} from './sessions/stores/store.ts';
export {
  BodyParam,
  ContextPath,
  CookieParam,
  HeaderParam,
  Param,
  PathParam,
  RequestParam,
  ServerInfo,
} from './values/decorators.ts';
export type { BodyParamOptions } from './values/body.ts';
export { DefaultValue } from './values/default-value.ts';
export {
  type ParamMessage,
  ParamMessages,
  type ParamOptions,
  type ParamValue,
  type Validator,
} from './values/param-value.ts';
