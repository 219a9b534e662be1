import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  type Annotation,
  type AnnotationKey,
  annotationsOf,
  editAnnotations,
  isFrame,
} from '../../src/graph/annotations.ts';
import { followDrag, stopPropagation } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import { boxStyle } from './metrics.ts';

function annotationView(workbench: Workbench, key: AnnotationKey, annotation: Annotation, zoom: () => number) {
  const noun = isFrame(key) ? 'frame' : 'note';
  const text = typeof annotation.text === 'string' ? annotation.text : '';
  const change = (fields: Partial<Annotation>, gesture?: object) =>
    workbench.edit((graph) => editAnnotations(graph, [key], (before) => ({ ...before, ...fields })), { gesture });
  const resize = (event: PointerEvent) => {
    event.stopPropagation();
    followDrag(event, {
      move: (dx, dy) => {
        const [width, height] = [annotation.width + dx / zoom(), annotation.height + dy / zoom()].map(Math.round);
        change({ width: Math.max(120, width), height: Math.max(48, height) }, event);
      },
    });
  };
  // Each key is an edit, so that autosave has it; the field stands for the gesture, so they undo as one.
  const write = ({ target }: Event) => change({ text: (target as HTMLTextAreaElement).value }, target ?? undefined);
  const leave = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || noun === 'note')) return;
    event.preventDefault();
    (event.target as Element).closest<HTMLElement>('.area')?.focus({ preventScroll: true });
  };
  // Rete pans on any press that reaches it, and only a press that moves the annotation must not.
  const keep = (event: PointerEvent) => event.button === 0 && stopPropagation(event);
  return html`<div class="annotation ${noun} ${workbench.items.annotations.has(key) ? 'selected' : ''}" data-annotation=${key}
    style=${boxStyle(annotation)} @pointerdown=${keep}>
    <header></header>
    <textarea aria-label="Text of the ${noun}" placeholder=${noun === 'note' ? 'Write a note' : 'Frame'} spellcheck="false"
      .value=${live(text)} @input=${write} @keydown=${leave}></textarea>
    <span class="corner" @pointerdown=${resize}></span>
  </div>`;
}

/** The frames and notes. They are picked up like nodes, and their text is edited after a double click. */
export const annotationsView = (workbench: Workbench, zoom: () => number) =>
  repeat(
    annotationsOf(workbench.graph),
    ([key]) => key,
    ([key, annotation]) => annotationView(workbench, key, annotation, zoom),
  );
