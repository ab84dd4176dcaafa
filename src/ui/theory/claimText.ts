import {
  CLAIM_SAMPLE,
  type Claims,
  GROWTH_SAMPLE,
  GROWTH_TEMPLATES,
  MAXIMAL_INSTANCE,
  type Verdict,
} from '../../core/claims/claims.ts';
import { type Experiment, packInstance } from '../../core/experiments/experiment.ts';
import { toImports } from '../../core/experiments/imports.ts';
import { PAPER_TEMPLATES } from '../../core/templates/presets.ts';
import { grouped, percent, plural } from '../../formats/text/numberText.ts';
import type { View } from '../../formats/work/view.ts';

export interface ClaimText {
  readonly claim: string;
  readonly verdict: Verdict;
  readonly evidence: string;
  /** What it takes to hold, and anything owed to the authors. */
  readonly test: string;
  readonly experiment: Pick<Experiment, 'templates'> & Partial<Experiment>;
  readonly view?: Partial<View>;
}

const share = (part: number): string => percent(part, 1);
const list = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

function textsOf({
  constant,
  dominant,
  steady,
  extremes,
  commoner,
  neverFull,
  easiest,
  sharpens,
}: Claims): ClaimText[] {
  const all = { templates: PAPER_TEMPLATES };
  const scaleFree = { templates: PAPER_TEMPLATES.slice(3, 4) };
  const maximal = toImports([{ name: '1, 2, 4 … 2048', rows: [packInstance(MAXIMAL_INSTANCE)] }]);
  return [
    {
      claim: 'ST3, ST2 and ST1 always cost 2048 recursions.',
      verdict: constant.verdict,
      evidence: `${share(constant.share)} of ${grouped(3 * CLAIM_SAMPLE)} such instances cost exactly that.`,
      test: 'Holds if all do.',
      experiment: { templates: PAPER_TEMPLATES.slice(0, 3) },
    },
    {
      claim: 'Every ST0 instance has a dominant number.',
      verdict: dominant.verdict,
      evidence: `${share(dominant.share)} have a number above the target.`,
      test: 'Holds if all do. The paper itself softens this a paragraph later.',
      experiment: scaleFree,
    },
    {
      claim: 'ST0 varies only a little.',
      verdict: steady.verdict,
      evidence: `The middle 80% cost ${steady.low} to ${steady.high}; ${share(steady.near)} lie within 5% of 2048, and ${share(steady.belowHalf)} cost under 1024.`,
      test: 'Holds if three in four lie within 5%, and fewer than 2% cost under 1024.',
      experiment: scaleFree,
    },
    {
      claim: 'The hardest and the easiest instance both lie in ST−3.',
      verdict: extremes.verdict,
      evidence: `In ${extremes.runs} repeats of the paper’s experiment, ST−3 held the hardest in ${share(extremes.hardest)}, the easiest in ${share(extremes.easiest)}, and both in ${share(extremes.both)}.`,
      test: 'Holds if both lie there in four repeats of five. We chose the default rules because they give this, so there it is no independent check.',
      experiment: all,
    },
    {
      claim: 'Exact solutions grow commoner as templates flatten.',
      verdict: commoner.verdict,
      evidence: `From ST0 to ST−3, ${list(commoner.shares.map(share))} have one.`,
      test: 'Holds if the share rises overall, and never falls by more than sampling noise.',
      experiment: { templates: PAPER_TEMPLATES.slice(3) },
    },
    {
      claim: 'The full tree is never searched.',
      verdict: neverFull.verdict,
      evidence: `The most in ${grouped(PAPER_TEMPLATES.length * CLAIM_SAMPLE)} instances was ${neverFull.most} of ${neverFull.fullTree} visits.`,
      test: 'Holds if no instance visits them all.',
      experiment: all,
    },
    {
      claim: '{1, 2, 4 … 2048} is likely the easiest instance.',
      verdict: easiest.verdict,
      evidence: `It costs ${plural(easiest.recursions, 'recursion')}, and ${share(easiest.cheaper)} of the sample costs less.`,
      test: 'Holds if none costs less. The paper offers it as a guess, and it turns on how half of 4095 is rounded.',
      experiment: { ...all, imports: maximal },
      view: { cohort: maximal[0].id, instance: 1 },
    },
    {
      claim: 'The transition sharpens as n grows.',
      verdict: sharpens.verdict,
      evidence: `In the flattest template a hard instance (85th percentile) costs ${list(sharpens.ratios.map((ratio) => ratio.toFixed(1)))} times an easy one (15th) at n = ${list(GROWTH_TEMPLATES.map(({ widths }) => `${widths.length}`))}.`,
      test: `Holds if that gap widens at every step, to at least twice its first size (${GROWTH_SAMPLE} instances each). The paper expects this without testing it; the measure is ours.`,
      experiment: { templates: GROWTH_TEMPLATES, instances: GROWTH_SAMPLE },
      view: { scale: 'log' },
    },
  ];
}

/** The figures behind a claim that is left open are partly lower bounds, so they are not shown. */
export const claimTexts = (claims: Claims, budget: number): ClaimText[] =>
  textsOf(claims).map((text) =>
    text.verdict === 'left open'
      ? {
          ...text,
          evidence: `Some of its searches were stopped unfinished, with a budget of ${plural(budget, 'visit')}. A larger budget may settle it.`,
        }
      : text,
  );
