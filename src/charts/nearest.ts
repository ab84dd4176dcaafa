/** The item under a pointer: the nearest within `radius` pixels, and of equals the first. */
export function nearestWithin<Item>(
  items: Iterable<Item>,
  radius: number,
  distanceOf: (item: Item) => number,
): Item | undefined {
  let nearest: Item | undefined;
  let least = radius;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < least) [nearest, least] = [item, distance];
  }
  return nearest;
}
