import { InputError } from "@vgcs/inputs";
import { createHash } from "node:crypto";
import { STATE_FOLDER } from "../launch/containers/inside";
import { CONFIG_FOLDER, type Lab, memoryOf, SECRETS_FOLDER, type Service } from "./services";
import { documentOf, textOf } from "./yaml";

const IMAGE_USER = 65532;
const LARGEST_OBJECT = 1024 * 1024;
const [CONFIG_MAP, CLAIM] = ["vgcs-topology", "vgcs-messages"];
const PART_OF = { "app.kubernetes.io/part-of": "vgcs" };

/** Kubernetes would put a variable's value in place of `$(NAME)`, and reads `$$` as `$`. */
const literal = (text: string): string => text.replace(/\$(?=[$(])/g, "$$$$");

const labelsOf = ({ hostname }: Service) => ({ ...PART_OF, "app.kubernetes.io/name": hostname });

/** A foreign element has a Secret of its own, which keeps the lab token from it. */
const secretOf = ({ command, hostname }: Service): string => (command ? `vgcs-config-${hostname}` : "vgcs-lab");

/** Podman would turn an HTTP probe of life into a call of curl, which the image lacks. It has no probe of readiness. */
function probes({ port }: Service) {
  const exec = { command: ["node", "/opt/vgcs/healthcheck.js", "/healthz"] };
  const timeoutSeconds = 5;
  return {
    startupProbe: { exec, periodSeconds: 2, timeoutSeconds, failureThreshold: 150 },
    livenessProbe: { exec, periodSeconds: 10, timeoutSeconds, failureThreshold: 6 },
    readinessProbe: { httpGet: { path: "/readyz", port }, periodSeconds: 5, timeoutSeconds, failureThreshold: 2 },
  };
}

function podOf(service: Service, lab: Lab) {
  const { command, keepsState } = service;
  // Podman 4.3 crashes on a secret volume that does not say whether it is optional.
  const volumes = [
    { name: "secrets", at: SECRETS_FOLDER, source: { secret: { secretName: secretOf(service), optional: false } } },
    ...(command ? [] : [{ name: "topology", at: CONFIG_FOLDER, source: { configMap: { name: CONFIG_MAP } } }]),
    ...(keepsState
      ? [{ name: "state", at: STATE_FOLDER, source: { persistentVolumeClaim: { claimName: CLAIM } } }]
      : []),
  ];
  const container = {
    name: "element",
    image: service.image,
    imagePullPolicy: "IfNotPresent",
    ...(command ? { command: command.map(literal) } : { args: service.args.map(literal), ...probes(service) }),
    env: Object.entries(service.environment).map(([name, value]) => ({ name, value: literal(value) })),
    // A cluster ignores hostIP without hostPort. Podman publishes every port listed, and would do so on all interfaces.
    ports: service.ports.flatMap(({ name, port, protocol, outside }) =>
      outside ? { name, containerPort: port, protocol, hostIP: outside.host } : [],
    ),
    resources: { requests: { cpu: "50m", memory: `${memoryOf(service, lab)}Mi` } },
    securityContext: {
      allowPrivilegeEscalation: false,
      readOnlyRootFilesystem: !command,
      capabilities: { drop: ["ALL"] },
    },
    volumeMounts: volumes.map(({ name, at }) => ({ name, mountPath: at, readOnly: name !== "state" })),
  };
  const user = { runAsNonRoot: true, runAsUser: IMAGE_USER, runAsGroup: IMAGE_USER, fsGroup: IMAGE_USER };
  return {
    restartPolicy: "Always",
    terminationGracePeriodSeconds: 10,
    automountServiceAccountToken: false,
    enableServiceLinks: false,
    securityContext: { ...user, seccompProfile: { type: "RuntimeDefault" } },
    containers: [container],
    volumes: volumes.map(({ name, source }) => ({ name, ...source })),
  };
}

/** Headless, since speech goes to the address of a link's other end. An element is ready only once peers find it. */
function serviceOf(service: Service) {
  const ports = service.ports.map(({ name, port, protocol }) => ({ name, port, protocol }));
  return {
    apiVersion: "v1",
    kind: "Service",
    metadata: { name: service.hostname, labels: labelsOf(service) },
    spec: { clusterIP: "None", publishNotReadyAddresses: true, selector: labelsOf(service), ports },
  };
}

function workloadOf(service: Service, lab: Lab, deployments: boolean) {
  const labels = labelsOf(service);
  const [metadata, spec] = [{ name: service.hostname, labels }, podOf(service, lab)];
  if (!deployments) return { apiVersion: "v1", kind: "Pod", metadata, spec };
  // An element reads its topology once, so a new one must replace the pod. Two pods of one name would fight for links.
  const annotations = { "vgcs-testbed/topology": createHash("sha256").update(lab.topology).digest("hex").slice(0, 16) };
  const template = { metadata: { labels, annotations }, spec };
  return {
    apiVersion: "apps/v1",
    kind: "Deployment",
    metadata,
    spec: { replicas: 1, strategy: { type: "Recreate" }, selector: { matchLabels: labels }, template },
  };
}

const manifestOf = (objects: readonly object[]): string =>
  objects.map((each) => textOf(documentOf(each))).join("---\n");

const named = (kind: string, name: string) => ({ apiVersion: "v1", kind, metadata: { name, labels: PART_OF } });

export function kubernetesText(lab: Lab, { deployments = false } = {}): string {
  if (Buffer.byteLength(lab.topology) > LARGEST_OBJECT) {
    throw new InputError("The topology is over 1 MiB, which no ConfigMap can hold. Give its subscribers by `count`.");
  }
  const storage = { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } };
  return manifestOf([
    { ...named("ConfigMap", CONFIG_MAP), data: { "topology.json": lab.topology } },
    { ...named("PersistentVolumeClaim", CLAIM), spec: storage },
    ...lab.services.flatMap((service) => [serviceOf(service), workloadOf(service, lab, deployments)]),
  ]);
}

/** The keys and values of each Secret, by its name. */
function secretsOf({ services }: Lab, contents: ReadonlyMap<string, string>, encode = (text: string) => text) {
  const data = (keys: string[]) => Object.fromEntries(keys.map((key) => [key, encode(contents.get(key) ?? "")]));
  return [...new Map(services.map((service) => [secretOf(service), data(service.secrets)]))];
}

/** Apart from the manifest, so that the manifest can be printed and committed. */
export function secretsText(lab: Lab, contents: ReadonlyMap<string, string>): string {
  const secrets = secretsOf(lab, contents, (text) => Buffer.from(text).toString("base64"));
  return manifestOf(secrets.map(([name, data]) => ({ ...named("Secret", name), data })));
}

/** Podman 4.3 mounts a Secret's values without decoding them. These files, for `podman secret create`, hold them plain. */
export function podmanSecrets(lab: Lab, contents: ReadonlyMap<string, string>): [name: string, text: string][] {
  return secretsOf(lab, contents).map(([name, data]) => [name, JSON.stringify({ data })]);
}
