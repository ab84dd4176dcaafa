// Everything in a tree differs by shape as well as by colour.
import type { LegendEntry } from '../figure.ts';
import type { Attributes } from '../svg.ts';
import type { Theme } from '../theme.ts';

export type TreeLayout = 'tree' | 'icicle';

export type TreeStyle =
  | ('ahead' | 'aheadArea' | 'cut' | 'cutEdge' | 'cutMark' | 'abandoned' | 'abandonedEdge' | 'collapsed')
  | `${'include' | 'exclude'}${'' | 'Bar' | 'Hair'}`
  | ('node' | 'label' | 'improvement' | 'hit' | 'path');

/** In the order they are painted. */
export function treeStyles(theme: Theme): Record<TreeStyle, Attributes> {
  const stroke = (colour: string, width: number, dashes?: string): Attributes => ({
    fill: 'none',
    stroke: colour,
    'stroke-width': width,
    'stroke-dasharray': dashes,
  });
  return {
    ahead: { ...stroke(theme.line, 1), 'stroke-opacity': 0.45 },
    aheadArea: { fill: theme.wash },
    cut: { fill: theme.amber, 'fill-opacity': 0.24 },
    abandoned: { fill: theme.green, 'fill-opacity': 0.07 },
    abandonedEdge: stroke(theme.green, 1, '2 3'),
    cutEdge: stroke(theme.amber, 1),
    collapsed: { fill: theme.line, 'fill-opacity': 0.45 },
    excludeBar: { fill: theme.line },
    includeBar: { fill: theme.blue, 'fill-opacity': 0.75 },
    excludeHair: stroke(theme.line, 0.6),
    includeHair: stroke(theme.blue, 0.6),
    exclude: stroke(theme.muted, 1, '3 2.5'),
    include: stroke(theme.blue, 1.6),
    node: { fill: theme.muted },
    cutMark: { fill: theme.amber },
    label: { fill: theme.surface, stroke: theme.line },
    improvement: { fill: theme.red, stroke: theme.surface, 'stroke-width': 0.6 },
    hit: { fill: theme.green, stroke: theme.surface, 'stroke-width': 1.5 },
    path: { ...stroke(theme.ink, 2.6), 'stroke-linejoin': 'round' },
  };
}

export function treeLegend(theme: Theme, layout: TreeLayout, collapses: boolean): LegendEntry[] {
  const styles = treeStyles(theme);
  const edge = { path: 'M-7 4L7 -4' };
  const icicle = layout === 'icicle';
  return [
    {
      label: 'include',
      shape: icicle ? { path: 'M-6 -6h12v12h-12z' } : edge,
      style: icicle ? styles.includeBar : styles.include,
    },
    {
      label: 'exclude',
      shape: icicle ? { path: 'M-6 -2h12v5h-12z' } : edge,
      style: icicle ? styles.excludeBar : styles.exclude,
    },
    { label: 'current path', shape: edge, style: styles.path },
    { label: 'new best', shape: 'star', style: styles.improvement },
    { label: 'exact hit', shape: 'circle', style: { fill: theme.green } },
    { label: 'cut by the bound', shape: 'cross', style: styles.cutMark },
    { label: 'left by the halt', shape: 'block', style: { ...styles.abandonedEdge, ...styles.abandoned } },
    ...(collapses
      ? [{ label: 'subtree, with its visits', shape: 'triangle', style: styles.collapsed } as const]
      : []),
  ];
}
