import { createElement, type ReactNode } from 'react';
import type { SvgNode } from '../../charts/svg.ts';

const propNames = new Map([['class', 'className']]);

function propName(attribute: string): string {
  if (!propNames.has(attribute))
    propNames.set(
      attribute,
      /^(data|aria)-/.test(attribute)
        ? attribute
        : attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    );
  return propNames.get(attribute)!;
}

/** A chart may return the same group object twice (see `Remembered`). It then gives the same element, so React skips it. */
const groups = new WeakMap<SvgNode, ReactNode>();

export function toReact(node: SvgNode | string, place = 0): ReactNode {
  if (typeof node === 'string') return node;
  if (groups.has(node)) return groups.get(node);
  const props: Record<string, unknown> = { key: `@${place}` };
  for (const name in node.attributes) props[propName(name)] = node.attributes[name];
  const [first] = node.children;
  const element = createElement(
    node.tag,
    props,
    typeof first === 'string' ? first : node.children.map(toReact),
  );
  if (node.tag === 'g' && 'key' in node.attributes) groups.set(node, element);
  return element;
}
