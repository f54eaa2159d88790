import { compileTypeScript } from './typescript.ts';
import { scriptWorker } from './worker.ts';

export default scriptWorker(compileTypeScript);
