// Turns scene nodes into a few merged paths.
import type { Problem } from '../../core/search/instance.ts';
import { clamp, ratio } from '../../core/integers.ts';
import { fullSize } from '../../core/tree/layout.ts';
import type { SceneNode } from '../../core/tree/scene.ts';
import { abridged } from '../../formats/text/numberText.ts';
import type { Box } from '../figure.ts';
import { shapePath } from '../shapes.ts';
import { PathSet, polyline, rectPath, round, type SvgNode, text, translate } from '../svg.ts';
import { textWidth } from '../type.ts';
import type { Rows } from './rows.ts';
import type { TreeLayout, TreeStyle } from './styles.ts';

export interface Stage extends Pick<Rows, 'y' | 'heightAt'> {
  readonly problem: Problem;
  readonly layout: TreeLayout;
  readonly box: Box;

  /** From a scene's tiles to pixels. */
  x(tiles: number): number;
}

export interface Painting {
  /** A path for each style. */
  readonly shapes: ReadonlyMap<TreeStyle, string>;
  readonly labels: readonly SvgNode[];
}

export const LABEL_SIZE = 10.5;
/** Narrower than this, a node is only a hairline. */
const DETAILED = 7;
/** Narrower than this, hairlines would run together, so neighbours in a row are drawn as one block. */
const DISTINCT = 3;

/** A node sits over the part of its span that is in view, so a zoomed picture keeps its ancestors in sight. */
export const middleInView = (box: Box, left: number, right: number): number =>
  (clamp(left, box.left, box.right) + clamp(right, box.left, box.right)) / 2;

export class Painter {
  private readonly shapes = new PathSet<TreeStyle>();
  private readonly labels: SvgNode[] = [];
  /** The block that is growing in each row. */
  private readonly blocks = new Map<number, { style: TreeStyle; left: number; right: number }>();

  constructor(private readonly stage: Stage) {}

  /** A visit still to come shows in grey, so that one sees where the search is heading. */
  ahead(node: SceneNode): void {
    const { x, box, layout } = this.stage;
    const [left, right] = [x(node.left), x(node.right)];
    if (right <= box.left || left >= box.right) return;
    if (right - left < DISTINCT) this.block('aheadArea', left, right, node.depth);
    else if (layout === 'icicle') this.bar('aheadArea', left, right, node.depth, 1);
    else this.edge('ahead', x(node.parent[0]), x(node.parent[1]), left, right, node.depth);
    if (node.collapsed) this.subtree('aheadArea', left, right, node.depth, abridged(node.size));
    this.unreached(node);
  }

  /** `halted`: the search has ended on the target. `reached`: how far right it has come, in pixels. */
  visited(node: SceneNode, halted: boolean, reached = Infinity): void {
    const { x, y, box, layout, problem, heightAt } = this.stage;
    const { depth, included } = node;
    const [left, fork, right] = [x(node.left), x(node.centre), x(node.right)];
    if (right <= box.left || left >= box.right) return;
    const centre = middleInView(box, left, right);
    const width = Math.min(right, box.right) - Math.max(left, box.left);
    if (right - left < DISTINCT) this.block('collapsed', left, right, depth);
    else if (layout === 'icicle')
      this.bar(
        included ? 'includeBar' : 'excludeBar',
        left,
        right,
        depth,
        included || depth === 0 ? 1 : 0.45,
      );
    else if (depth > 0) {
      const style =
        width < DETAILED ? (included ? 'includeHair' : 'excludeHair') : included ? 'include' : 'exclude';
      this.edge(style, x(node.parent[0]), x(node.parent[1]), left, right, depth);
    }

    const half = (side: number): [number, number] => (side === 0 ? [left, fork] : [fork, right]);
    if (node.collapsed) this.collapsed(node, left, right, halted, reached);
    else if (node.cuts) this.gap('cut', left, right, ...half(problem.order === 'include' ? 0 : 1), depth + 1);
    if (halted)
      node.abandoned.forEach(
        (unvisited, side) => unvisited && this.gap('abandoned', left, right, ...half(side), depth + 1),
      );
    else this.unreached(node);

    const sum = width > 22 && heightAt(depth) >= 15 ? abridged(node.sum) : '';
    const labelWidth = sum && textWidth(sum, LABEL_SIZE) + 7;
    const labelled = labelWidth && labelWidth < width - 2;
    if (labelled) {
      this.shapes.add('label', rectPath(centre - labelWidth / 2, y(depth) - 6.5, labelWidth, 13));
      this.labels.push(text(centre, y(depth) + 3.7, sum));
    } else if (width >= DETAILED && layout === 'tree')
      this.shapes.add('node', shapePath('circle', 1.8, centre, y(depth)));
    const markX = labelled ? centre + labelWidth / 2 + 2 : centre;
    const markY = y(depth) - (labelled ? 6 : 0);
    if (node.hits) this.shapes.add('hit', shapePath('circle', 6, markX, markY));
    else if (node.improves)
      this.shapes.add('improvement', shapePath('star', width < DETAILED ? 2.6 : 3.8, markX, markY));
  }

  finish(): Painting {
    for (const depth of this.blocks.keys()) this.endBlock(depth);
    return { shapes: this.shapes.paths, labels: this.labels };
  }

  /** Until the halt, the branches that it will leave are still to come, for all the search knows. */
  private unreached({ abandoned, left, centre, right, depth }: SceneNode): void {
    const { x, layout } = this.stage;
    abandoned.forEach((unvisited, side) => {
      if (!unvisited) return;
      const [from, to] = side === 0 ? [x(left), x(centre)] : [x(centre), x(right)];
      this.subtree('aheadArea', from, to, layout === 'tree' ? depth + 1 : depth);
      if (layout === 'tree') this.edge('ahead', x(left), x(right), from, to, depth + 1);
    });
  }

  private block(style: TreeStyle, left: number, right: number, depth: number): void {
    const block = this.blocks.get(depth);
    if (block?.style === style && left - block.right < 0.01) block.right = right;
    else {
      this.endBlock(depth);
      this.blocks.set(depth, { style, left, right });
    }
  }

  private endBlock(depth: number): void {
    const block = this.blocks.get(depth);
    if (!block) return;
    const bottom =
      depth === this.stage.problem.numbers.length - 1 ? this.stage.box.bottom : this.blockTop(depth + 1);
    const top = this.blockTop(depth);
    this.shapes.add(block.style, rectPath(block.left, top, block.right - block.left, bottom - top));
  }

  /** A block stands for the lines that lead down to its row, or for the bars in it. */
  private blockTop(depth: number): number {
    return this.stage.y(depth - (this.stage.layout === 'icicle' ? 0.5 : 1));
  }

  /** Its width is shared between the visits made and those that cuts within it saved, each to scale. */
  private collapsed(node: SceneNode, left: number, right: number, halted: boolean, reached: number): void {
    const { depth, size } = node;
    const { numbers, order } = this.stage.problem;
    const part = (style: TreeStyle, from: number, to: number, label?: string): void =>
      void this.subtree(style, left, right, depth, label, [from, to]);
    if (reached < Infinity) {
      part(halted ? 'abandoned' : 'aheadArea', reached, right);
      part('collapsed', left, reached);
      // The current path runs through this one, so its label is boxed.
      const { box } = this.stage;
      return this.label(abridged(size), Math.max(left, box.left), Math.min(right, box.right), depth, true);
    }
    const visited = (right - left) * ratio(size, fullSize(numbers.length, depth));
    // Cuts crowd on the side that includes.
    const border = order === 'exclude' ? left + visited : right - visited;
    part(
      'collapsed',
      order === 'exclude' ? left : border,
      order === 'exclude' ? border : right,
      abridged(size),
    );
    part('cut', order === 'exclude' ? border : left, order === 'exclude' ? right : border);
  }

  private edge(
    style: TreeStyle,
    parentLeft: number,
    parentRight: number,
    left: number,
    right: number,
    depth: number,
  ): void {
    const { box, y } = this.stage;
    if (depth === 0 || right <= box.left || left >= box.right) return;
    const [from, to] = [middleInView(box, parentLeft, parentRight), middleInView(box, left, right)];
    this.shapes.add(style, `M${round(from)} ${round(y(depth - 1))}L${round(to)} ${round(y(depth))}`);
  }

  private bar(style: TreeStyle, left: number, right: number, depth: number, share: number): void {
    const { box, y, heightAt } = this.stage;
    const [from, to] = [Math.max(left, box.left), Math.min(right, box.right)];
    const height = Math.max(0.5, (heightAt(depth) - 2) * share);
    if (to > from)
      this.shapes.add(
        style,
        rectPath(from, y(depth) - height / 2, to - from - (right - left > 4 ? 1 : 0), height),
      );
  }

  /** The outline of a full subtree, or of its part between two x, with a label where one fits. */
  private subtree(
    style: TreeStyle,
    left: number,
    right: number,
    depth: number,
    label?: string,
    [start, end] = [left, right],
  ): string {
    const { box, y, layout } = this.stage;
    const inset = right - left > 5 ? 0.5 : 0;
    [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
    const [from, to] = [Math.max(left + inset, start), Math.min(right - inset, end)];
    if (label) this.label(label, left, right, depth);
    if (!(to > from)) return '';
    const [centre, radius] = [(left + right) / 2, (right - left) / 2];
    const shoulder = (x: number): number =>
      Math.min(
        box.bottom,
        y(depth + Math.min(5, -Math.log2(Math.max(1e-9, 1 - Math.abs(x - centre) / radius)))),
      );
    const corners =
      radius < 2
        ? [centre]
        : [-7.5, -7, -6, -4, 0, 4, 6, 7, 7.5].map((eighths) => centre + (radius * eighths) / 8);
    const roof = [from, ...corners.filter((x) => x > from && x < to), to].map((x): [number, number] => [
      x,
      shoulder(x),
    ]);
    const top = y(depth + (style === 'cut' || style === 'abandoned' ? -0.5 : 0.5));
    const outline =
      layout === 'icicle'
        ? rectPath(from, top, to - from, box.bottom - top)
        : `${polyline([[from, box.bottom], ...roof, [to, box.bottom]])}z`;
    this.shapes.add(style, outline);
    return outline;
  }

  private label(content: string, from: number, to: number, depth: number, boxed = false): void {
    const { stage } = this;
    const [top, bottom] = [stage.y(depth) + Math.max(10, stage.heightAt(depth) * 1.2), stage.box.bottom];
    if (to - from < 12.5 || bottom - top < 12) return;
    const [x, y, width] = [(from + to) / 2, (top + bottom) / 2, textWidth(content, LABEL_SIZE)];
    const isLevel = width + 8 < to - from;
    if (!isLevel && width + 4 >= bottom - top) return;
    const [across, down] = isLevel ? [width + 6, 13] : [13, width + 6];
    if (boxed) this.shapes.add('label', rectPath(x - across / 2, y - down / 2, across, down));
    this.labels.push(
      isLevel
        ? text(x, y + 4, content)
        : text(0, 3.6, content, { transform: `${translate(x, y)} rotate(-90)` }),
    );
  }

  /** A branch that is never visited, drawn to the size it would have had. */
  private gap(
    style: 'cut' | 'abandoned',
    parentLeft: number,
    parentRight: number,
    left: number,
    right: number,
    depth: number,
  ): void {
    const { y, box, layout, problem } = this.stage;
    if (right <= box.left || left >= box.right) return;
    const [width, centre] = [right - left, middleInView(box, left, right)];
    const visits = width > 12 ? abridged(fullSize(problem.numbers.length, depth)) : '';
    if (width < DISTINCT)
      return this.shapes.add(
        style,
        rectPath(left, this.blockTop(depth), width, box.bottom - this.blockTop(depth)),
      );
    const outline = this.subtree(
      style,
      left,
      right,
      depth,
      visits && `${visits} ${style === 'cut' ? 'saved' : 'left'}`,
    );
    if (width < DETAILED) return;
    if (style === 'abandoned') this.shapes.add('abandonedEdge', outline);
    else this.shapes.add('cutMark', shapePath('cross', width > 24 ? 4.5 : 2.8, centre, y(depth)));
    if (layout === 'tree')
      this.edge(style === 'cut' ? 'cutEdge' : 'abandonedEdge', parentLeft, parentRight, left, right, depth);
  }
}
