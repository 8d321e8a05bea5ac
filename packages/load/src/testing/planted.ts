/** Options under which `plant` may change one element. It is also given the time since the clock started. */
export function planted(target, plant, wrapHost = (host, _elapsed) => host) {
  let start = Infinity;
  return {
    prepare: async (testbed) => void (start = testbed.now()),
    wrap: (name, host, create) => {
      if (name !== target) return create(host);
      const elapsed = () => host.now() - start;
      const element = create(wrapHost(host, elapsed));
      plant(element, host, elapsed);
      return element;
    },
  };
}
