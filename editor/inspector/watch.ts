import type { ReactiveElement } from 'lit';
import type { Workbench } from '../state/workbench.ts';

/** Updates an element whenever its workbench has news, for as long as the element is on the page. */
export function watchWorkbench(host: ReactiveElement & { workbench: Workbench }): void {
  let watched: Workbench | undefined;
  let unsubscribe: (() => void) | undefined;
  const watch = (workbench: Workbench | undefined) => {
    if (workbench === watched) return;
    unsubscribe?.();
    watched = workbench;
    unsubscribe = workbench?.subscribe(() => host.requestUpdate());
  };
  host.addController({
    hostConnected: () => host.requestUpdate(),
    hostUpdated: () => watch(host.workbench),
    hostDisconnected: () => watch(undefined),
  });
}
