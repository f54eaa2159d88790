import { compileCoffeeScript } from './coffeescript.ts';
import { scriptWorker } from './worker.ts';

export default scriptWorker(compileCoffeeScript);
