import { type ReactNode, useMemo } from 'react';
import type { Surface } from '../../charts/figure.ts';
import { drawScaleSpread } from '../../charts/theory/information.ts';
import { powersOfTwo, scaleOf } from '../../core/theory/information.ts';
import { grouped, plural } from '../../formats/text/numberText.ts';
import { TOP_POWERS } from '../../formats/work/view.ts';
import { setView, useView } from '../../state/view.ts';
import { Failure } from '../common/Failure.tsx';
import { type Task, useComputed } from '../common/useComputed.ts';
import { Picture } from './Picture.tsx';
import { Slider } from './Slider.tsx';
import { SumsPicture } from './SumPictures.tsx';
import { powersNotes, usePowers } from './usePowers.ts';

const setPicked = (sum: bigint): void => setView({ picked: Number(sum) });

export function ScaleSection(): ReactNode {
  const n = useView((view) => view.topPower);
  const picked = BigInt(useView((view) => view.picked));
  const sum = BigInt.asUintN(n + 1, picked);
  const sums = usePowers(n);
  const spread = useComputed(useMemo((): Task<bigint[]> => (api) => api.scaleSpread(n), [n]));
  const counts = spread.latest;
  return (
    <section>
      <h3>2. Scale, and the powers of two</h3>
      <p>
        The scale of a number is ⌈log₂ x⌉, roughly its length in bits. The powers of two hold one number of
        every scale, and make every sum in exactly one way: its binary digits. Pick some.
      </p>
      <div className="row">
        <span className="bits powers" role="group" aria-label="Powers of two">
          {powersOfTwo(n)
            .reverse()
            .map((power) => (
              <button key={power} aria-pressed={(sum & power) > 0n} onClick={() => setPicked(sum ^ power)}>
                {grouped(power)}
              </button>
            ))}
        </span>
        <b aria-live="polite">
          = {grouped(sum)}, {sum > 0n ? `of scale ${scaleOf(sum)}` : 'which has no scale'}
        </b>
      </div>
      <Slider
        label="Largest exponent"
        value={n}
        range={TOP_POWERS}
        onChange={(topPower) => setView({ topPower })}
      />
      <Failure {...(sums.failure ? sums : spread)} />
      <div className="two">
        <SumsPicture
          name="sums-of-powers"
          landscape={sums.latest ?? undefined}
          notes={powersNotes(n)}
          onPick={({ from }) => setPicked(from)}
        >
          Every sum is made once: no holes and no doubles.
        </SumsPicture>
        <Picture
          name="scale-spread"
          draw={counts && ((surface: Surface) => drawScaleSpread(counts, surface))}
          table={counts && (() => [['scale', 'subsets'], ...counts.map((count, scale) => [scale, count])])}
          tooltip={({ columnAt }, { x }) =>
            columnAt(x) in counts! && `Scale ${columnAt(x)}: ${plural(counts![columnAt(x)], 'subset')}`
          }
        >
          Picking half the powers does not fix the scale of their sum (Theorem 4.4).
        </Picture>
      </div>
    </section>
  );
}
