/** Kubernetes allows 63 characters, and engines add their own to a container's name. */
const LONGEST = 40;

const isFit = (name: string): boolean => name.length <= LONGEST && /^[a-z]([a-z\d-]*[a-z\d])?$/.test(name);

function nearestFit(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = (plain.match(/[a-z\d]+/g) ?? []).join("-");
  return (/^[a-z]/.test(words) ? words : `element-${words}`).slice(0, LONGEST - 5).replace(/-$/, "");
}

/** A distinct DNS label for each element: its own name if that is one, or else the nearest. */
export function hostnames(names: readonly string[]): Map<string, string> {
  const reserved = ["localhost", "kubernetes", "ip6-localhost", "ip6-loopback"];
  const keeps = (name: string): boolean => isFit(name) && !reserved.includes(name);
  const taken = new Set([...reserved, ...names.filter(keeps)]);
  const invent = (name: string): string => {
    const stem = nearestFit(name);
    let label = stem;
    for (let count = 2; taken.has(label); count++) label = `${stem}-${count}`;
    taken.add(label);
    return label;
  };
  return new Map(names.map((name) => [name, keeps(name) ? name : invent(name)]));
}
