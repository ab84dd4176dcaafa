// Everything in a tree differs by shape as well as by colour.
import type { LegendEntry } from '../figure.ts';
import { type Attributes, el, type SvgNode } from '../svg.ts';
import type { Theme } from '../theme.ts';

export type TreeLayout = 'tree' | 'icicle';

export type TreeStyle =
  | ('ahead' | 'aheadArea' | 'cut' | 'cutEdge' | 'cutMark' | 'abandoned' | 'abandonedEdge' | 'collapsed')
  | `${'include' | 'exclude'}${'' | 'Bar' | 'Hair'}`
  | ('node' | 'label' | 'improvement' | 'hit' | 'pathHalo' | 'includePath' | 'excludePath');

export const MINIATURE_SIZE = { width: 288, height: 112 };

/** In the order they are painted. */
export function treeStyles(theme: Theme): Record<TreeStyle, Attributes> {
  const stroke = (colour: string, width: number, dashes?: string): Attributes => ({
    fill: 'none',
    stroke: colour,
    'stroke-width': width * theme.weight,
    'stroke-dasharray': dashes,
  });
  return {
    ahead: stroke(theme.line, 1.1),
    aheadArea: { fill: theme.line, 'fill-opacity': 0.25 },
    cut: { fill: theme.amber, 'fill-opacity': 0.3 },
    abandoned: { fill: theme.green, 'fill-opacity': 0.12 },
    abandonedEdge: stroke(theme.green, 1, '2 3'),
    cutEdge: stroke(theme.amber, 1),
    collapsed: { fill: theme.blue, 'fill-opacity': 0.42 },
    excludeBar: { fill: theme.line },
    includeBar: { fill: theme.blue, 'fill-opacity': 0.75 },
    excludeHair: stroke(theme.muted, 0.6),
    includeHair: stroke(theme.blue, 0.6),
    exclude: stroke(theme.muted, 1, '3 2.5'),
    include: stroke(theme.blue, 1.6),
    node: { fill: theme.muted },
    cutMark: { fill: theme.amber },
    pathHalo: { ...stroke(theme.surface, 6), 'stroke-linejoin': 'round' },
    excludePath: stroke(theme.ink, 2.4, '5 3.5'),
    includePath: { ...stroke(theme.blue, 4), 'stroke-linecap': 'round' },
    label: { fill: theme.surface, stroke: theme.line },
    improvement: { fill: theme.red, stroke: theme.surface, 'stroke-width': 0.6 },
    hit: { fill: theme.green, stroke: theme.surface, 'stroke-width': 1.5 },
  };
}

export const styledPaths = (shapes: ReadonlyMap<TreeStyle, string>, theme: Theme): SvgNode[] =>
  Object.entries(treeStyles(theme)).flatMap(([style, look]) => {
    const d = shapes.get(style as TreeStyle);
    return d ? [el('path', { key: style, 'data-part': style, d, ...look })] : [];
  });

export function treeLegend(theme: Theme, layout: TreeLayout, collapses: boolean): LegendEntry[] {
  const styles = treeStyles(theme);
  const edge = { path: 'M-7 4L7 -4' };
  const icicle = layout === 'icicle';
  return [
    {
      label: 'in',
      shape: icicle ? { path: 'M-6 -6h12v12h-12z' } : edge,
      style: icicle ? styles.includeBar : styles.include,
    },
    {
      label: 'out',
      shape: icicle ? { path: 'M-6 -2h12v5h-12z' } : edge,
      style: icicle ? styles.excludeBar : styles.exclude,
    },
    icicle
      ? { label: 'to come', shape: 'block', style: styles.aheadArea }
      : { label: 'to come', shape: edge, style: styles.ahead },
    { label: 'improvement', shape: 'star', style: styles.improvement },
    { label: 'exact hit', shape: 'circle', style: { fill: theme.green } },
    { label: 'saved by a cut', shape: 'cross', style: styles.cutMark },
    { label: 'left by the halt', shape: 'block', style: { ...styles.abandonedEdge, ...styles.abandoned } },
    ...(collapses
      ? [{ label: 'subtree, with its visits', shape: 'triangle', style: styles.collapsed } as const]
      : []),
  ];
}
