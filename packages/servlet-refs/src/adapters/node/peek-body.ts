import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import { formIncomplete, formTooLarge } from '../../http/form.ts';

type Request = IncomingMessage & { _readableState?: { ended: boolean; dataEmitted: boolean } };

/** Reads a whole body and puts it back, so that a parser which comes later finds it untouched. */
export function peekBody(
  request: Request,
  response: ServerResponse,
  limit: number,
): Promise<Buffer> {
  const declared = Number(request.headers['content-length'] ?? Number.NaN);
  const chunks: Buffer[] = [];
  let length = 0;

  return new Promise((resolve, reject) => {
    const stop = (): void => {
      request.off('readable', read).off('end', finish).off('close', abort);
    };
    const refuse = (): void => {
      stop();
      // The rest is discarded as it comes. Closing now could reset the client before it reads the 413.
      request.resume();
      reject(formTooLarge(limit));
    };
    const abort = (): void => {
      stop();
      reject(formIncomplete());
    };
    const finish = (): void => {
      stop();
      const body = Buffer.concat(chunks);
      // In the same tick as the last `read`, this keeps the stream from announcing its end.
      if (length > 0 && !request.readableEnded)
        request.unshift(body, request.readableEncoding ?? undefined);
      // Whatever makes a Fetch `Request` of it would refuse a stream that has been read.
      if (request._readableState) request._readableState.dataEmitted = false;
      resolve(body);
    };
    /** Takes what has arrived, and says whether that settled it. */
    const read = (): boolean => {
      while (request.readableLength > 0) {
        const data = request.read() as Buffer | string;
        const chunk =
          typeof data === 'string'
            ? Buffer.from(data, request.readableEncoding ?? undefined)
            : data;
        chunks.push(chunk);
        length += chunk.length;
      }
      if (length > limit) refuse();
      else if (length >= declared || hasAllArrived(request)) finish();
      else return false;
      return true;
    };

    if (declared > limit) return refuse();
    if (request.destroyed) return abort();
    if (/100-continue/i.test(request.headers.expect ?? '')) askForBody(response);
    // Listening makes a stream that has already ended, empty, announce that. So wait for the bytes
    // that came with the headers, and listen only if more are due.
    setImmediate(() => {
      if (request.destroyed) abort();
      else if (!read()) request.on('readable', read).on('end', finish).on('close', abort);
    });
  });
}

/** Over HTTP/2, `complete` turns true only once it is too late to put the body back. */
function hasAllArrived(request: Request): boolean {
  return request.complete || request._readableState?.ended === true;
}

/** Under a `checkContinue` listener the client waits to be asked, and the handler has yet to run. */
function askForBody(response: ServerResponse): void {
  const { _sent100, stream } = response as { _sent100?: boolean; stream?: ServerHttp2Stream };
  if (_sent100 ?? stream?.sentInfoHeaders?.length) return;
  response.writeContinue?.();
  // A client that is asked twice may send its body twice.
  response.writeContinue = (callback) => callback && process.nextTick(callback);
}
