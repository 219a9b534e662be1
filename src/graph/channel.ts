import type { Request, Response } from './protocol.ts';

/** A line to a service. */
export interface Channel {
  send(request: Request): void;
  /** Ends the service, even in the middle of a loop where it has a thread of its own. */
  close(): void;
}

/** Starts a service. An engine does so again after a cancellation or a crash. */
export type Connect = (receive: (response: Response) => void, crash: (reason: string) => void) => Channel;

/** Connects to workers that call `serveInWorker`. */
export function workerConnection(createWorker: () => Worker): Connect {
  return (receive, crash) => {
    const worker = createWorker();
    worker.addEventListener('message', (event) => receive(event.data));
    worker.addEventListener('messageerror', () => crash('a result could not be copied from the worker'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crash(event.message || 'its script did not load');
    });
    return { send: (request) => worker.postMessage(request), close: () => worker.terminate() };
  };
}
