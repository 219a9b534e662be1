import * as z from 'zod/mini';
import { FORMAT } from './document.ts';

const text = z.optional(z.string());
const flag = z.optional(z.boolean());

const nodeForm = z.looseObject({
  type: z.string(),
  inputs: z.optional(z.record(z.string(), z.unknown())),
  position: z.optional(z.tuple([z.number(), z.number()])),
  title: text,
  color: z.optional(z.string().check(z.regex(/^#[0-9a-fA-F]{6}$/))),
  hidden: flag,
  bypassed: flag,
});

const graphFields = { title: text, description: text, nodes: z.record(z.string(), nodeForm) };

/** The shape of a graph file. Every object may hold further fields, which a load and a save keep. */
export const documentForm = z.looseObject({
  format: z.literal(FORMAT),
  version: z.int().check(z.minimum(1)),
  ...graphFields,
  subgraphs: z.optional(z.record(z.string(), z.looseObject(graphFields))),
  files: z.optional(
    z.record(z.string(), z.union([z.looseObject({ text: z.string() }), z.looseObject({ base64: z.string() })])),
  ),
});
