/** Gives `send` all the items of one event-loop turn together, as a control link does. */
export function batching<T>(send: (items: T[]) => void): (item: T) => void {
  const items: T[] = [];
  return (item) => {
    if (items.push(item) === 1) setImmediate(() => send(items.splice(0)));
  };
}
