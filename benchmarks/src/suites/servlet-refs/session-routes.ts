import type { Express } from 'express';
import type {} from 'express-session';
import { USER } from './visitor.ts';

declare module 'express-session' {
  interface SessionData {
    user: typeof USER;
    visits: number;
  }
}

/** The routes of a server that has `request.session`. */
export function addSessionRoutes(app: Express): void {
  app.get('/sign-in', (request, response) => {
    request.session.user = USER;
    response.end();
  });
  app.get('/read', (request, response) => {
    response.json({ name: request.session.user?.name });
  });
  app.get('/visit', (request, response) => {
    const visits = (request.session.visits = (request.session.visits ?? 0) + 1);
    response.json({ name: request.session.user?.name, visits });
  });
}
