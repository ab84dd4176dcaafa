// A walk kept in typed arrays, some 40 bytes a visit. Boxes are not kept: the definition makes them again.
// Boxes are numbered by slot: the root has slot 1, and visit k makes the boxes in slots 2k and 2k + 1.
import type { Definition } from '../../algorithms/definition.ts';
import { type Cut, CUTS } from '../../search/cuts.ts';
import { type Box, walk, type Walked } from '../../search/walk.ts';

export interface Recording extends Walked {
  /** By visit: its box's slot and depth, the visits in its subtree, and the last of them. */
  readonly slotOf: Int32Array;
  readonly depthOf: Int32Array;
  readonly sizeOf: Int32Array;
  readonly lastOf: Int32Array;
  /** By slot, and 0 for none: the visit to that box, the visit after which it was cut, and 1 + the cut's place in CUTS. */
  readonly visitOf: Int32Array;
  readonly cutAfter: Int32Array;
  readonly cutCode: Uint8Array;
  /** In the order they happened: the slots that were cut, the visits that improved, and those that hit. */
  readonly cutSlots: number[];
  readonly improvingVisits: readonly number[];
  readonly hittingVisits: readonly number[];
}

/** The visit that made the box in a slot; 0 for the root. */
export const parentOf = (slot: number): number => slot >> 1;

export const cutIn = ({ cutCode }: Recording, slot: number): Cut | undefined => CUTS[cutCode[slot] - 1];

export function record<B extends Box>(definition: Definition<B>, budget: number): Recording {
  const [slotOf, depthOf, sizeOf, lastOf] = Array.from({ length: 4 }, () => new Int32Array(budget + 1));
  const [visitOf, cutAfter] = Array.from({ length: 2 }, () => new Int32Array(2 * budget + 2));
  const cutCode = new Uint8Array(2 * budget + 2);
  const [cutSlots, improvingVisits, hittingVisits]: number[][] = [[], [], []];
  let visit = 0;
  const walked = walk(definition, budget, {
    onVisit(box, slot, distance, { bestVisit }) {
      visitOf[slot] = ++visit;
      slotOf[visit] = slot;
      depthOf[visit] = box.depth;
      if (bestVisit === box) improvingVisits.push(visit);
      if (distance === 0n) hittingVisits.push(visit);
    },
    onCut(_, slot, cut) {
      cutAfter[slot] = visit;
      cutCode[slot] = 1 + CUTS.indexOf(cut);
      cutSlots.push(slot);
    },
  });
  // A visit comes after its parent, so going backwards finishes each subtree before it is added.
  for (; visit > 0; visit--) {
    const parent = parentOf(slotOf[visit]);
    sizeOf[parent] += ++sizeOf[visit];
    lastOf[visit] ||= visit;
    lastOf[parent] = Math.max(lastOf[parent], lastOf[visit]);
  }
  return {
    ...walked,
    slotOf,
    depthOf,
    sizeOf,
    lastOf,
    visitOf,
    cutAfter,
    cutCode,
    cutSlots,
    improvingVisits,
    hittingVisits,
  };
}
