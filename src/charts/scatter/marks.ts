// The scatter while it is small: one element for each instance.
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { resultAt } from '../../core/batch.ts';
import { AT_LEAST, OUTCOME_BITS, outcomeIn, UNCOUNTED } from '../../core/result.ts';
import { nearestWithin } from '../nearest.ts';
import { OUTCOME_SHAPES, shapePath } from '../shapes.ts';
import { el, type SvgNode, translate } from '../svg.ts';
import { PICK_RADIUS, type Picker, type Placement, type ScatterModel, type Spot } from './model.ts';

export function drawMarks(
  model: ScatterModel,
  place: Placement,
  radius: number,
): { nodes: SvgNode[]; pick: Picker } {
  const workAttribute = ALGORITHM_FACTS[model.algorithm].exact ? 'data-recursions' : 'data-excess';
  const shapes = OUTCOME_SHAPES.map((shape) => shapePath(shape, radius));
  const spots: (Spot & { x: number; y: number })[] = [];
  const nodes = model.bands.map(({ id, name, size, batches, previous = [] }, band) => {
    const marks: SvgNode[] = [];
    for (let index = 0; index < size; index++) {
      const current = resultAt(batches, index);
      const result = current ?? resultAt(previous, index);
      if (!result) continue;
      const { work, status } = result;
      const [x, y] = [place.x(band, index), place.y(work, status)];
      const colour = place.colour(band, status & OUTCOME_BITS);
      const shape = shapes[status & OUTCOME_BITS];
      const look =
        status & AT_LEAST
          ? { d: shape + shapePath('arrow', radius), fill: 'none', stroke: colour }
          : { d: shape, fill: colour };
      const facts = current && {
        'data-template': name,
        [workAttribute]: status & UNCOUNTED ? undefined : String(work),
        'data-outcome': outcomeIn(status),
        'data-at-least': status & AT_LEAST ? 'true' : undefined,
      };
      if (current) spots.push({ band, index, x, y });
      marks.push(
        el('path', {
          key: index,
          class: 'mark',
          transform: translate(x, y),
          ...look,
          ...(facts ?? { opacity: 0 }),
        }),
      );
    }
    return el('g', { key: id, 'fill-opacity': radius > 3 ? 0.9 : 0.7 }, marks);
  });

  const pick: Picker = (x, y) =>
    nearestWithin(spots, PICK_RADIUS, (spot) => Math.hypot(spot.x - x, spot.y - y));
  return { nodes, pick };
}
