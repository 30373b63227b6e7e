import { HttpProblem, ServletRefsError } from '../errors.ts';

export function tooLarge(maxBytes: number): ServletRefsError {
  return new ServletRefsError(
    'SESSION_TOO_LARGE',
    `The session would be larger than ${maxBytes} bytes, so this change was not stored. ` +
      'Keep less in it, or raise sessions.maxBytes.',
  );
}

export function tooLate(action: string, reason: string): ServletRefsError {
  return new ServletRefsError(
    'RESPONSE_SENT',
    `The session cannot be ${action}, because ${reason}. Do this before sending the response.`,
  );
}

export function changedTooLate(labels: readonly string[]): ServletRefsError {
  return new ServletRefsError(
    'RESPONSE_SENT',
    `${labels.join(', ')} changed after the session's last save, and that change was not stored. ` +
      'Make it before sending the response, or with session.update or an @Atomic() method, which store at once.',
  );
}

export function overwritten(label: string): ServletRefsError {
  return new ServletRefsError(
    'SESSION_OVERWRITTEN',
    `${label} was changed in the same place by overlapping requests, and the later one's value ` +
      'replaced the other. To keep both, change it with session.update or an @Atomic() method. ' +
      "To answer 409, set sessions.onConflict to 'refuse'. This is said once for each name.",
  );
}

export function notStored(labels: readonly string[]): ServletRefsError {
  return new ServletRefsError(
    'SESSION_ENDED',
    `${labels.join(', ')} was not stored: while the request was under way, its session ended or ` +
      "got a new id. To answer such requests with 409, set sessions.onConflict to 'refuse'.",
  );
}

// The client reads these three, so they name nothing that is in the session.

export function conflict(): HttpProblem {
  const detail = 'Another request changed the same value first, so nothing was stored. Try again.';
  return new HttpProblem('SESSION_CONFLICT', detail);
}

export function ended(): HttpProblem {
  const detail =
    'The session has ended, has a new id, or never began, so nothing was stored. Load the page, or connect, again.';
  return new HttpProblem('SESSION_ENDED', detail);
}

export function contended(): HttpProblem {
  const detail = 'Too many requests are changing this session. Try again.';
  return new HttpProblem('SESSION_CONTENDED', detail);
}
