import type { Graph } from '../../src/graph/document.ts';

/** A file name without its ending, made from a graph's title. */
export const fileStem = ({ title = '' }: Graph): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? 'untitled';
