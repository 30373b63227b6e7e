import {
  CookieParam,
  HeaderParam,
  HttpResponse,
  HttpSessionStatus,
  type Instance,
} from '@injectpoint/servlet-refs';
import { inject } from 'inversify';

const NAME_COOKIE = 'name';
const THIRTY_DAYS_IN_SECONDS = 30 * 24 * 60 * 60;

/** Whoever made the current request. It is a singleton, so its request values are `lazy`. */
export class Visitor {
  @HeaderParam({ name: 'User-Agent', lazy: true }) userAgent!: Instance<string | undefined>;
  @CookieParam({ name: NAME_COOKIE, lazy: true }) rememberedName!: Instance<string | undefined>;
  @inject(HttpSessionStatus) private readonly session!: HttpSessionStatus;
  @inject(HttpResponse) private readonly response!: HttpResponse;

  /** Who is signed in. The remembered name proves nothing, and only greets. */
  get user(): string | undefined {
    return this.session.isActive() ? this.session.get().get<string>('user') : undefined;
  }

  signIn(name: string, remember: boolean): void {
    const session = this.session.get();
    session.regenerate(); // The cart stays, and an id that was known before sign-in dies.
    session.set('user', name);
    if (remember) this.response.setCookie(NAME_COOKIE, name, { maxAge: THIRTY_DAYS_IN_SECONDS });
    else this.response.deleteCookie(NAME_COOKIE);
  }

  signOut(): void {
    if (this.session.isActive()) this.session.get().invalidate();
  }
}
