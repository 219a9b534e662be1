import { ClassicPreset, type GetSchemes } from 'rete';
import type { InputInfo, NodeInfo } from '../graph/catalog.ts';
import { type GraphNode, isWire, own } from '../graph/document.ts';
import type { Json, SocketInfo } from '../graph/socket.ts';

/** A Rete socket that knows its value type. */
export class GeometrySocket extends ClassicPreset.Socket {
  readonly info: SocketInfo;

  constructor(info: SocketInfo) {
    super(info.name);
    this.info = info;
  }
}

type Field = ClassicPreset.InputControl<'text'>;

const holdsText = ({ type }: InputInfo) => type === 'text' || type === 'file' || type === 'color';

/** An input as it is typed: text as it is, and anything else as JSON. */
function fieldText(value: Json | undefined, port: InputInfo): string {
  if (value === undefined || isWire(value)) return '';
  return typeof value === 'string' && holdsText(port) ? value : JSON.stringify(value);
}

/** What cannot be read is kept as text, so that the node says what is wrong with it. */
function fieldValue(text: string, port: InputInfo): Json | undefined {
  if (text.trim() === '') return undefined;
  if (holdsText(port)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export interface NodeSetup {
  readonly id: string;
  readonly record: GraphNode;
  readonly info: NodeInfo;
  readonly socket: (type: string) => GeometrySocket;
  /** Gives each input a field that Rete's classic presets can render, and is told when one is edited. */
  readonly onEdit?: (input: string, value: Json | undefined) => void;
}

/** Rete's view of one node of the document. Its `id` is the node's id in the graph file. */
export class GeometryNode extends ClassicPreset.Node {
  readonly type: string;
  /** Its ports. For a type that is not known, those that the file uses. */
  readonly info: NodeInfo;
  private current: GraphNode;

  constructor({ id, record, info, socket, onEdit }: NodeSetup) {
    super(info.title);
    this.id = id;
    this.type = record.type;
    this.info = info;
    this.current = record;
    for (const [name, port] of Object.entries(info.inputs)) {
      const input = new ClassicPreset.Input(socket(port.type), name, port.list ?? false);
      const change = (text: string) => onEdit?.(name, fieldValue(text, port));
      if (onEdit) input.addControl(new ClassicPreset.InputControl('text', { change }));
      this.addInput(name, input);
    }
    for (const [name, port] of Object.entries(info.outputs))
      this.addOutput(name, new ClassicPreset.Output(socket(port.type), name));
    this.show(record);
  }

  /** The node as it stands in the document. */
  get record(): GraphNode {
    return this.current;
  }

  /** Called by the plugin when the document changes. */
  show(record: GraphNode): void {
    this.current = record;
    this.label = record.title ?? this.info.title;
    for (const [name, port] of Object.entries(this.info.inputs)) {
      const field = this.inputs[name]?.control as Field | null | undefined;
      if (!field) continue;
      const value = own(record.inputs, name);
      const typed = field.value === undefined ? null : fieldValue(field.value, port);
      if (JSON.stringify(typed) !== JSON.stringify(value)) field.value = fieldText(value ?? port.default, port);
    }
  }
}

export type GeometryConnection = ClassicPreset.Connection<ClassicPreset.Node, ClassicPreset.Node>;

/** For `new NodeEditor<GeometrySchemes>()`. The application's own nodes may stand beside the plugin's. */
export type GeometrySchemes = GetSchemes<ClassicPreset.Node, GeometryConnection>;
