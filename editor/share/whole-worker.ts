// The worker of the builds that carry it as one text, where nothing is gained by loading nodes on demand.
import { serveGeometry } from '../../src/worker.ts';

serveGeometry();
