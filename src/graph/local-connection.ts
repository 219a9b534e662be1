import type { Connect } from './channel.ts';
import type { Host } from './executor.ts';
import type { Registry } from './registry.ts';
import { Service } from './service.ts';

/** Computes on the caller's own thread, where a running node cannot be interrupted. */
export function localConnection(registry: Registry, files?: Pick<Host, 'readFile'>): Connect {
  return (receive) => {
    const service = new Service(registry, (response) => queueMicrotask(() => receive(response)), files);
    return { send: (request) => service.receive(request), close: () => undefined };
  };
}
