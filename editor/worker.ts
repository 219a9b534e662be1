import { serveGeometry } from '../src/worker.ts';

serveGeometry();
