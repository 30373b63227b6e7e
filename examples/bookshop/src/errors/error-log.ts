import { ThrowableRenderer } from '@injectpoint/revision-trace';
import { inject } from 'inversify';

/** Writes errors to standard error, with each frame's revision or package version. */
export class ErrorLog {
  @inject(ThrowableRenderer) private readonly renderer!: ThrowableRenderer;

  write(error: unknown): void {
    console.error(this.renderer.render(error));
  }
}
