import { type Edge, isWire, own } from '../../src/graph/document.ts';
import { disconnect } from '../../src/graph/edits.ts';
import type { MenuRequest } from '../canvas/canvas.ts';
import { extractInput, holderFor, resetInput } from './adding.ts';
import { COMMANDS, type Command, type Shell } from './commands.ts';

const wireCommands = (edge: Edge, { at }: MenuRequest): Command[] => [
  { name: 'Insert a node…', run: ({ canvas }) => canvas.search({ at, into: edge }) },
  { name: 'Cut the wire', run: ({ workbench }) => workbench.edit((graph) => disconnect(graph, edge)) },
];

function inputCommands(shell: Shell, input: string): Command[] {
  const [id, ...others] = shell.workbench.selection;
  if (others.length > 0) return [];
  const value = own(own(shell.workbench.graph.nodes, id)?.inputs, input);
  const holder = isWire(value) ? undefined : holderFor(shell, id, input);
  const reset = { name: `${isWire(value) ? 'Disconnect' : 'Reset'} ${input}`, run: () => resetInput(shell, id, input) };
  const extract = holder && {
    name: `Make a ${holder.info.title.toLowerCase()} for ${input}`,
    run: () => extractInput(shell, id, input, holder),
  };
  const control = shell.canvas.controlOf(id, input);
  const edit = control && { name: `Edit ${input} as a list or JSON…`, run: () => control.edit(true) };
  return [extract ?? [], edit ?? [], value === undefined ? [] : reset].flat();
}

/** What can be done, just now, to the thing under the pointer. */
export function contextCommands(shell: Shell, request: MenuRequest): Command[] {
  const { subject, input } = request;
  if (typeof subject === 'object') return wireCommands(subject, request);
  const general = COMMANDS.filter((command) => command.context === subject && command.enabled?.(shell) !== false);
  return [
    ...(input === undefined ? [] : inputCommands(shell, input)),
    ...general.map((command, index) => ({
      ...command,
      divided: command.menu !== general[index - 1]?.menu || command.divided,
    })),
  ];
}
