import { CatchError, ErrorHttpResponse, type ErrorFilter } from '@inversifyjs/http-core';
import { Container, type Newable } from 'inversify';
import { HttpProblem, PROBLEM_TYPE } from '../errors.ts';

/**
 * Makes Inversify's HTTP framework, which catches errors itself, answer this package's 4xx and 503.
 *
 * @example
 * answerProblems(container, adapter);
 */
export function answerProblems(
  container: Container,
  adapter: { useGlobalFilters(filter: Newable<ErrorFilter>): void },
): void {
  // What a filter throws goes to the next filter, and the framework has one that sends this error.
  class ServletRefsProblems implements ErrorFilter {
    catch(error: Error): never {
      const found = HttpProblem.find(error);
      // As a plain error, so that it reaches the application's filters and not this one again.
      if (!found) throw new Error(error.message, { cause: error });
      const headers = { 'content-type': PROBLEM_TYPE, 'cache-control': 'no-store' };
      const { status, problem, message } = found;
      throw new ErrorHttpResponse(
        status,
        JSON.stringify(problem),
        message,
        { cause: error },
        headers,
      );
    }
  }
  // `CatchError` may be applied to a class only once.
  for (const type of [HttpProblem, inversifyErrorClass()]) {
    const Filter = class extends ServletRefsProblems {};
    CatchError(type)(Filter);
    container.bind(Filter).toSelf();
    adapter.useGlobalFilters(Filter);
  }
}

/** Inversify wraps what `@postConstruct` throws in a class that it does not export. */
function inversifyErrorClass(): Newable<Error> {
  try {
    return new Container().get(Symbol('unbound'));
  } catch (error) {
    return (error as Error).constructor as Newable<Error>;
  }
}
