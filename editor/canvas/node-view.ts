import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { isWire, own, subgraphName } from '../../src/graph/document.ts';
import { updateNode } from '../../src/graph/edits.ts';
import type { NodeReport } from '../../src/graph/protocol.ts';
import type { GeometryNode } from '../../src/plugin/schemes.ts';
import '../controls/control.ts';
import { download } from '../download.ts';
import { stopPropagation } from '../drag.ts';
import { icon } from '../icons.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Theme } from '../theme.ts';
import { canUnfold, shownInputs } from './metrics.ts';
import type { WireFlow } from './wire-flow.ts';

const PLAIN_TYPES = ['number', 'numbers', 'boolean', 'text', 'file', 'color', 'report'];
const POINT_TYPES = ['point', 'points', 'vector', 'vectors'];

function messages(workbench: Workbench, id: string, report: NodeReport | undefined) {
  if (!report) return nothing;
  const { status, error, warnings, files, blockedBy } = report;
  const retry = () => workbench.plugin.engine.retry(workbench.engineId(id));
  const fault =
    status === 'blocked' ? `waits for ${blockedBy}` : `${error?.input ? `${error.input}: ` : ''}${error?.message}`;
  return html`<div class="messages" @pointerdown=${stopPropagation}>
    ${status === 'ok' ? nothing : html`<p class=${status}>${icon('error')}<span>${fault}</span></p>`}
    ${status === 'cancelled' ? html`<button @click=${retry}>Run again</button>` : nothing}
    ${warnings.slice(0, 2).map((text) => html`<p class="warning" title=${text}>${icon('warning')}<span>${text}</span></p>`)}
    ${warnings.length > 2 ? html`<p class="warning">and ${warnings.length - 2} more in the inspector</p>` : nothing}
    ${files.map(({ name, bytes }) => html`<button aria-label="Download ${name}" @click=${() => download(name, bytes)}>${icon('download')}${name}</button>`)}
  </div>`;
}

export interface NodeLook {
  readonly flow: WireFlow;
  /** As much as can be read at the present zoom. */
  readonly detail: 'all' | 'title' | 'box';
  readonly theme: Theme;
  readonly height: number;
}

/** All that a node's view depends on: while none of it changes, the node need not be drawn again. */
export function causesOf(
  workbench: Workbench,
  { id, record, info }: GeometryNode,
  { flow, detail, theme }: NodeLook,
): unknown[] {
  const [report, pending] = [workbench.report(id), workbench.isPending(id)];
  const always = [record, info, detail, workbench.selection.has(id)];
  if (detail !== 'all') return [...always, pending || report?.status];
  const { activity } = workbench.plugin.engine;
  const progress = activity?.id === workbench.engineId(id) && activity.progress;
  const held = flow.getPickedSocket();
  return [...always, report, pending, progress, workbench.colorOf(id, theme), held, held && workbench.graph];
}

export function nodeView(
  workbench: Workbench,
  { id, info, record }: GeometryNode,
  { flow, detail, theme, height }: NodeLook,
) {
  const { plugin } = workbench;
  const source = info.type.startsWith('input.');
  // A parameter is known by its id, unless that is only its type's name.
  const label = record.title ?? (source && !info.type.endsWith(id.replace(/\d+$/, '')) ? id : info.title);
  const report = workbench.report(id);
  const classes = classMap({
    node: true,
    selected: workbench.selection.has(id),
    bypassed: !!record.bypassed,
    source,
    far: detail !== 'all',
    tiny: detail === 'box',
  });
  const status = workbench.isPending(id) || !report ? 'pending' : report.status;
  const size = `height:${height}px`;
  if (detail !== 'all')
    return html`<div class=${classes} data-node=${id} data-status=${status} style=${size}>${detail === 'title' ? label : nothing}</div>`;

  const socket = (side: 'input' | 'output', name: string, { type, list }: { type: string; list?: boolean }) => {
    const { color, item } = plugin.catalog.socket(type);
    const shape = PLAIN_TYPES.includes(type) ? 'round' : POINT_TYPES.includes(type) ? 'diamond' : 'square';
    return html`<span class="socket ${shape} ${list || item ? 'many' : ''}" style="--color:${color}" role="button" tabindex="-1"
      aria-label="${side} ${name}, ${type}" data-side=${side} data-port=${name}
      data-fit=${flow.fit({ nodeId: id, side, key: name }) ?? nothing}></span>`;
  };
  const toggle = (field: 'hidden' | 'unfolded') => () =>
    workbench.edit((graph) => updateNode(graph, id, { [field]: !record[field] || undefined }));
  const { activity } = plugin.engine;
  const running = activity?.id === workbench.engineId(id);
  const draws = [...Object.values(info.inputs), ...Object.values(info.outputs)].some(
    ({ type }) => !PLAIN_TYPES.includes(type),
  );
  const color = workbench.colorOf(id, theme);
  const remark = record.bypassed
    ? 'bypassed'
    : info.type.startsWith('graph.')
      ? id
      : label === info.title
        ? ''
        : info.title;
  const eye = html`<button aria-label="Show in the viewport" title="Show in the viewport (H)" aria-pressed=${!record.hidden}
    @click=${toggle('hidden')}>${icon(record.hidden ? 'eyeOff' : 'eye')}</button>`;
  const fold = html`<button aria-label="More inputs" title="More inputs" aria-expanded=${!!record.unfolded}
    @click=${toggle('unfolded')}>${icon(record.unfolded ? 'fewer' : 'more')}</button>`;
  const enter = html`<button aria-label="Enter ${label}" @click=${() => workbench.enter([...plugin.path, id])}>${icon('enter')}</button>`;

  return html`<div class=${classes} data-node=${id} data-status=${status} style=${size} role="group" tabindex="0" aria-label="${label} (${id})">
    <header>
      ${color ? html`<i class="swatch" style="background:${color}"></i>` : nothing}
      <b title="${label} (${id})">${label}</b><small>${remark}</small>
      ${subgraphName(info.type) === undefined ? nothing : enter}${canUnfold(info, record) ? fold : nothing}
      ${draws || record.hidden ? eye : nothing}
      ${running ? html`<progress aria-label="Progress" value=${activity?.progress ?? nothing}></progress>` : nothing}
    </header>
    ${Object.entries(info.outputs).map(
      ([name, port]) => html`<div class="row output" data-output=${name}>
        <span class="value" title=${own(report?.summaries, name) ?? nothing}>${own(report?.summaries, name)}</span><span>${name}</span>${socket('output', name, port)}
      </div>`,
    )}
    ${shownInputs(info, record).map(
      (name) => html`<div class="row ${report?.error?.input === name ? 'faulty' : ''}" data-input=${name}>
        ${socket('input', name, info.inputs[name])}<span class="name" title=${info.inputs[name].help ?? name}>${name}</span>
        ${isWire(own(record.inputs, name)) ? nothing : html`<rg-control .workbench=${workbench} .nodeId=${id} .input=${name}></rg-control>`}
      </div>`,
    )}
    ${messages(workbench, id, report)}
  </div>`;
}
