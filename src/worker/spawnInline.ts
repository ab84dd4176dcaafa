// Starts the single file's workers, whose code it carries.
import painter from './painter.worker.ts?worker&inline';
import solver from './solver.worker.ts?worker&inline';
import type * as Hosted from './spawn.ts';
import tasks from './tasks.worker.ts?worker&inline';
import tree from './tree.worker.ts?worker&inline';

export const spawn: typeof Hosted.spawn = (name) => new { painter, solver, tasks, tree }[name]();
export const holdWorkers: typeof Hosted.holdWorkers = () => Promise.resolve();
