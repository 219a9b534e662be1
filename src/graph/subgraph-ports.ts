import { INPUT_NODE, OUTPUT_NODE } from './document.ts';
import { defineNode } from './node.ts';
import { anySocket } from './sockets/any.ts';

const value = { socket: anySocket, optional: true } as const;
const passThrough = { inputs: { value }, outputs: { value }, keywords: ['subgraph', 'port', 'group', 'cluster'] };

/** The two node types that every registry has. */
export const subgraphPortNodes = [
  defineNode({
    type: INPUT_NODE,
    title: 'Subgraph input',
    help: "An input of the subgraph that it stands in, named by this node's id. It has the type of the port that it feeds, and `value` is its default.",
    ...passThrough,
    run: (inputs) => inputs,
  }),
  defineNode({
    type: OUTPUT_NODE,
    title: 'Subgraph output',
    help: "An output of the subgraph that it stands in, named by this node's id. It has the type of the port that feeds it.",
    ...passThrough,
    run: (inputs) => inputs,
  }),
];
