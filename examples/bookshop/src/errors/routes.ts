import { HttpProblem } from '@injectpoint/servlet-refs';
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { inject } from 'inversify';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { ErrorLog } from './error-log.ts';

export class ErrorRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(ErrorLog) private readonly log!: ErrorLog;

  register(app: FastifyInstance): void {
    app.get('/demo-error', () => {
      throw new Error('A shelf fell over, as the demo asked.');
    });
    app.setNotFoundHandler((_request, reply) =>
      this.show(reply.code(404), 'Not on our shelves', 'There is no such book or page.'),
    );
    app.setErrorHandler<FastifyError>((error, _request, reply) => this.answer(error, reply));
  }

  private answer(error: FastifyError, reply: FastifyReply): FastifyReply {
    const problem = HttpProblem.find(error);
    const status = problem?.status ?? error.statusCode ?? 500;
    if (status >= 500) this.log.write(error);

    if (problem?.code === 'VIEW_EXPIRED') {
      return this.show(reply.code(status), 'This form has expired', 'Start again from your cart.');
    }
    if (error.code?.startsWith('FST_CSRF')) {
      return this.show(reply.code(403), 'This form was refused', 'Load its page again, and retry.');
    }
    // A problem that is passed on is answered as application/problem+json.
    if (problem || status < 500) return reply.send(error);
    return this.show(reply.code(500), 'Something went wrong', 'The trace is in the server’s log.');
  }

  private show(reply: FastifyReply, heading: string, text: string): FastifyReply {
    return this.pages.send(reply, 'message', { heading, text });
  }
}
