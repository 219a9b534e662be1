/** The examples under each command's `--help`. The first of each also stands under the program's. */
export const EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  run: [
    'run fair.graph.json --set scan.file=track.csv --set fit.tolerance=0.25 --get fit.deviation',
    "run fair.graph.json --set 'fit.tolerance=[0.1,0.2,0.5]' --get fit.deviation",
    'run part.graph.json --out build --watch',
  ],
  describe: ['describe fair.graph.json'],
  batch: [
    'batch fair.graph.json --each scan.file tracks/*.csv --get fit.deviation',
    'batch part.graph.json --table sizes.csv --out parts',
  ],
  render: ['render part.graph.json part.png', 'render part.graph.json part.svg --size 800x600 --dark --watch'],
  export: ['export part.graph.json part.html', 'export part.graph.json part.ts'],
  edit: ['edit part.graph.json', 'edit part.graph.json --port 8000'],
  nodes: ['nodes fit.shapePreserving', 'nodes quadric', 'nodes fillet'],
  validate: ['validate graphs/*.graph.json'],
  schema: ['schema > graph.schema.json'],
  diff: ['diff old.graph.json new.graph.json'],
};

export const examplesText = (calls: readonly string[]): string =>
  `\nExamples:\n${calls.map((call) => `  rete-geometry ${call}`).join('\n')}`;
