import { type ReactNode, useMemo } from 'react';
import type { Surface } from '../../charts/figure.ts';
import { drawPeakShares, drawSubsetBits } from '../../charts/theory/information.ts';
import type { SubsetInformation } from '../../core/theory/information.ts';
import { abridgedPlural } from '../../formats/text/numberText.ts';
import { SET_SIZES } from '../../formats/work/view.ts';
import { setView, useView } from '../../state/view.ts';
import { Failure } from '../common/Failure.tsx';
import { type Task, useComputed } from '../common/useComputed.ts';
import { Picture } from './Picture.tsx';
import { Slider } from './Slider.tsx';

export function InformationSection(): ReactNode {
  const n = useView((view) => view.setSize);
  const {
    latest: found,
    failure,
    retry,
  } = useComputed(
    useMemo((): Task<SubsetInformation> => (api) => api.subsetInformation(n, SET_SIZES[1]), [n]),
  );
  return (
    <section>
      <h3>1. The information in a subset</h3>
      <p>
        To say which k of n numbers you picked takes log₂ C(n, k) bits. Picking none or all says nothing;
        picking half says the most, and for a large set nearly one bit for each number (Lemma 4.1).
      </p>
      <Slider
        label="Size of the set, n"
        value={n}
        range={SET_SIZES}
        onChange={(setSize) => setView({ setSize })}
      />
      <Failure failure={failure} retry={retry} />
      <div className="two">
        <Picture
          main
          name="subset-information"
          draw={found && ((surface: Surface) => drawSubsetBits(found, surface))}
          table={
            found &&
            (() => [
              ['k', 'subsets', 'bits'],
              ...found.bySize.map(({ subsets, bits }, k) => [k, subsets, bits]),
            ])
          }
          tooltip={({ columnAt }, { x }) => {
            const bar = found!.bySize[columnAt(x)];
            return (
              bar &&
              `k = ${columnAt(x)}: ${abridgedPlural(bar.subsets, 'subset')}, ${bar.bits.toFixed(2)} bits`
            );
          }}
        >
          The bits it takes to name a subset peak at half the set.
        </Picture>
        <Picture
          name="peak-information"
          draw={found && ((surface: Surface) => drawPeakShares(found, surface))}
          table={
            found &&
            (() => [['n', 'peak_over_n'], ...found.peakShares.map((share, below) => [below + 1, share])])
          }
          tooltip={({ columnAt }, { x }) =>
            columnAt(x) - 1 in found!.peakShares &&
            `n = ${columnAt(x)}: ${found!.peakShares[columnAt(x) - 1].toFixed(3)}`
          }
        >
          That peak, over n, creeps up towards 1.
        </Picture>
      </div>
    </section>
  );
}
