import type { FastifyInstance } from 'fastify';
import { inject } from 'inversify';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { SignInForm } from './sign-in-form.ts';
import { Visitor } from './visitor.ts';

export class AccountRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(Visitor) private readonly visitor!: Visitor;
  @inject(SignInForm) private readonly form!: SignInForm;

  register(app: FastifyInstance): void {
    app.get('/sign-in', (_request, reply) =>
      this.pages.send(reply, 'sign-in', {
        name: { raw: this.visitor.rememberedName.get() },
        remember: true,
      }),
    );

    app.post('/sign-in', (_request, reply) => {
      const { name, remember } = this.form;
      if (!name.valid) {
        return this.pages.send(reply.code(422), 'sign-in', { name, remember });
      }
      this.visitor.signIn(name.value, remember);
      return this.pages.redirect(reply, '/');
    });

    app.post('/sign-out', (_request, reply) => {
      this.visitor.signOut();
      return this.pages.redirect(reply, '/');
    });
  }
}
