import { type Command, Option } from 'commander';
import { ALGORITHMS, DEFAULT_BUDGET, LARGEST_BUDGET } from '../core/algorithms/catalogue.ts';
import { LIMITS } from '../core/limits.ts';
import type { Method } from '../core/experiments/result.ts';
import { HALVES, ORDERS } from '../core/search/rules.ts';
import { parseSetting } from '../formats/text/typedText.ts';

export const setting = (what: string, least: number, most: number) => (text: string) =>
  parseSetting(text, what, least, most);

export const addMethodOptions = (command: Command): Command =>
  command
    .addOption(new Option('--order <branch>', 'the branch visited first (default: exclude)').choices(ORDERS))
    .addOption(
      new Option('--half <rule>', 'what becomes of half an odd total (default: fraction)').choices(HALVES),
    )
    .addOption(new Option('--algorithm <name>', 'whose work to count (default: paper)').choices(ALGORITHMS))
    .option(
      '--reach <N>',
      `count up to N numbers however long it takes (default: ${LIMITS.defaultReach})`,
      setting('--reach', LIMITS.defaultReach, LIMITS.greatestReach),
    )
    .option('--solutions', 'also count the subsets that hit the target')
    .option(
      '--budget <nodes>',
      `where the other exact algorithms stop (default: ${DEFAULT_BUDGET})`,
      setting('--budget', 1, LARGEST_BUDGET),
    );

export function withMethodOptions(method: Method, options: Partial<Method>): Method {
  const {
    order = method.order,
    half = method.half,
    algorithm = method.algorithm,
    budget = method.budget,
  } = options;
  return { order, half, algorithm, budget };
}
