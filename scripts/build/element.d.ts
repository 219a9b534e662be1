/** `<rete-geometry src="…">`: the editor, or with `viewer` only the result and the sliders. Importing this defines it. */
export declare class ReteGeometryElement extends HTMLElement {
  /** The address of a graph file. */
  src: string | undefined;
  viewer: boolean;
  /** The ids of the sliders that a viewer shows, with commas between them. Default: all. */
  sliders: string | undefined;
  /** Default: the system's. */
  theme: 'light' | 'dark';
}

declare global {
  interface HTMLElementTagNameMap {
    'rete-geometry': ReteGeometryElement;
  }
}
