import { countTogether, type Threads } from '../core/count/shared/countTogether.ts';
import type { Problem } from '../core/search/instance.ts';
import { resultOf } from '../core/experiments/measure.ts';
import type { Result } from '../core/experiments/result.ts';
import { countProgressTeller } from '../formats/text/progressText.ts';
import { progressLine } from './output.ts';
import { defaultThreads, threadPool } from './threads.ts';

const size = defaultThreads();
const call = threadPool(size);
const threads: Threads = {
  size,
  advance: (problem, answered) => call('advance', problem, answered),
  answerShare: (...given) => call('answerShare', ...given),
};
const progress = progressLine();

/** On all cores. This thread stays free, so Ctrl-C is heard at once. */
export async function countLong(problem: Problem, name: string): Promise<Result> {
  const tell = countProgressTeller();
  const counted = await countTogether(problem, threads, (report) =>
    progress.show(`${name}: ${tell(report)}`),
  );
  progress.clear();
  return resultOf(problem, counted);
}
