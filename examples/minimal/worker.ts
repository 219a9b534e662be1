import { serveGeometry } from 'rete-geometry-plugin/worker';
import { perimeter } from './perimeter.ts';

serveGeometry({ nodes: [perimeter] });
