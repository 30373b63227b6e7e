import type { FastifyInstance } from 'fastify';
import { inject } from 'inversify';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { Report } from './report.ts';

export class ReportRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(Report) private readonly report!: Report;

  register(app: FastifyInstance): void {
    app.get('/report', async (_request, reply) => {
      const deadline = this.report.deadline.get();
      const rows = await this.report.build();
      if (rows) return this.pages.send(reply, 'report', { rows, deadline });
      return this.pages.send(reply.code(503), 'message', {
        heading: 'The report ran out of time',
        text: `Its thread was stopped after ${deadline} ms. Raise Report.deadline in the console.`,
      });
    });
  }
}
