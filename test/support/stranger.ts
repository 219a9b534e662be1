/**
 * A graph whose every text tries to be markup, code or a request.
 * @param address where those requests would go: a server of the test's own
 */
export function strangersGraph(address) {
  const run = 'globalThis.breached=1';
  const markup = `<img src="${address}img" onerror="${run}"><link rel=stylesheet href=${address}css>`;
  const escapes = `</title></script><script>${run}</script><!--<script> */ ${run} /* \n${run}\u2028${run};'+(${run})+'\${${run}}\\`;
  const text = `${markup} ${escapes} [a](${address}md) $\\href{${address}tex}{x}\\includegraphics{${address}tex}$`;
  const id = `"]{}*{background:url(${address.replace(/[./]/g, (c) => `\\${c.charCodeAt(0).toString(16)} `)}id)}<b onclick=x>'\n`;
  const graph = {
    format: 'rete-geometry',
    version: 1,
    title: text,
    description: `@ts-nocheck ${text}`,
    nodes: {
      [id]: { type: 'input.slider', title: text, inputs: { value: 2, max: 5 } },
      circle: { type: 'curve.circle', title: text, inputs: { radius: { from: `${id}.value` } } },
      words: { type: 'input.text', inputs: { value: text } },
      twice: { type: `subgraph.${markup}`, inputs: { [id]: { from: `${id}.value` } } },
      data: { type: 'file.points', inputs: { file: `${address}data.csv` } },
      out: { type: 'file.export', inputs: { geometry: { from: 'circle.curve' }, file: '<i>out.svg', name: markup } },
    },
    subgraphs: {
      [markup]: {
        title: text,
        description: text,
        nodes: {
          [id]: { type: 'graph.input' },
          sum: { type: 'math.add', inputs: { a: { from: `${id}.value` }, b: { from: `${id}.value` } } },
          value: { type: 'graph.output', inputs: { value: { from: 'sum.value' } } },
        },
      },
    },
    files: { [`${address}data.csv`]: { text: '0,0\n1,1\n' }, [text]: { text } },
    notes: [{ text, x: 0, y: -200, width: 200, height: 120, color: `red;background:url(${address}note)` }],
    frames: [{ text, title: text, x: -40, y: -260, width: 400, height: 220, color: `url(${address}frame)` }],
    tutorial: { steps: [{ text, at: `${id}.value` }] },
  };
  return { graph, id, text, markup };
}
