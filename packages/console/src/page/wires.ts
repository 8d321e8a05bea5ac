/** The geometry of the map. */

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const middle = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });
const SAG = 17;

/** An SVG path between two boxes. Within one row it passes under whatever stands between them. */
export function wirePath(one: Box, other: Box, all: readonly Box[]): string {
  const isLevel = (a: Box, b: Box) => a.y < b.y + b.height && b.y < a.y + a.height;
  if (isLevel(one, other)) {
    const [left, right] = one.x < other.x ? [one, other] : [other, one];
    const [from, to, { y }] = [left.x + left.width, right.x, middle(left)];
    if (!all.some((box) => isLevel(box, left) && box.x > left.x && box.x < right.x)) return `M${from} ${y}H${to}`;
    const low = y + left.height / 2 + SAG;
    return `M${from} ${y + 6}C${from + 50} ${low} ${to - 50} ${low} ${to} ${y + 6}`;
  }
  const [upper, lower] = one.y < other.y ? [one, other] : [other, one];
  const [top, bottom, from] = [upper.y + upper.height, lower.y, middle(upper).x];
  // A wide box, such as a fleet, is met straight from above.
  const to = from > lower.x + 20 && from < lower.x + lower.width - 20 ? from : middle(lower).x;
  // The turn is made in the first gap, so that a long link passes between the boxes of the row below.
  const gapEnd = Math.min(...all.filter(({ y }) => y > top).map(({ y }) => y), bottom);
  const half = (top + gapEnd) / 2;
  return `M${from} ${top}C${from} ${half} ${to} ${half} ${to} ${gapEnd}V${bottom}`;
}

/** The index of the box to which an arrow key leads, or -1. */
export function nearest(from: Box, boxes: readonly Box[], key: string): number {
  const sign = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1;
  const isSideways = key === "ArrowLeft" || key === "ArrowRight";
  const costs = boxes.map((box) => {
    const [dx, dy] = [middle(box).x - middle(from).x, middle(box).y - middle(from).y];
    const [along, across] = isSideways ? [dx * sign, Math.abs(dy) * 20] : [dy * sign, Math.abs(dx) / 4];
    return along > 4 ? along + across : Infinity;
  });
  const least = Math.min(...costs);
  return least === Infinity ? -1 : costs.indexOf(least);
}
