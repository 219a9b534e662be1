import address from '../worker.ts?worker&url';

/** Starts the worker that computes graphs. Builds that carry its code as text replace this module. */
export function createWorker(): Worker {
  const { href, origin } = new URL(address, import.meta.url);
  if (origin === location.origin) return new Worker(href, { type: 'module' });
  // A worker's own script must come from the page's origin, but it may import from another.
  const relay = URL.createObjectURL(new Blob([`import ${JSON.stringify(href)};`], { type: 'text/javascript' }));
  const worker = new Worker(relay, { type: 'module' });
  URL.revokeObjectURL(relay);
  return worker;
}
