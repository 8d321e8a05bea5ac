/** Manifests for a lab that stays up, and the folder of files that they refer to. */
import { InputError, type Topology } from "@vgcs/inputs";
import { labToken } from "@vgcs/runtime";
import { randomBytes } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { version } from "../../../../package.json";
import { BuildContext } from "../launch/containers/context";
import { composeText } from "./compose";
import { kubernetesText, podmanSecrets, secretsText } from "./kubernetes";
import { type Lab, labOf, TOKEN } from "./services";
import { comment, word } from "./yaml";

export interface DeployOptions {
  target: "compose" | "kubernetes";
  dir: string;
  image?: string;
  foreignImage?: string;
  /** The processor of the lab's hosts, if it is not this machine's. */
  arch?: string;
  deployments?: boolean;
}

const LOCAL_IMAGE = `localhost/vgcs-testbed:${version}`;
const MARK = "# Written by vgcs deploy. This folder holds secrets.\n*\n";

const imageOf = ({ image }: DeployOptions): string => image ?? LOCAL_IMAGE;

/** Compose takes a path without a leading dot for a volume's name. */
function pathOf(dir: string): string {
  const path = dir.replaceAll("\\", "/").replace(/\/+$/, "");
  return isAbsolute(dir) || /^\.\.?(\/|$)/.test(path) ? path : `./${path}`;
}

function steps(lab: Lab, options: DeployOptions): string[] {
  const at = (path: string): string => word(`${pathOf(options.dir)}/${path}`);
  const base = process.env.VGCS_BASE_IMAGE ? ` --build-arg BASE_IMAGE=${word(process.env.VGCS_BASE_IMAGE)}` : "";
  const build = `docker build -t ${word(imageOf(options))}${base} ${at("image")}`;
  const attach = `VGCS_TOKEN_FILE=${at(`secrets/${TOKEN}`)} vgcs run SCENARIOS --on attach`;
  if (options.target === "compose") return [build, "docker compose up --detach", attach];
  const forwards = lab.services.flatMap(({ hostname, port, command }) => (command ? [] : `${hostname}:${port}`));
  return [
    `${build}   # then push it, or load it into the cluster`,
    `kubectl apply -f ${at("secrets/kubernetes.yaml")} -f kubernetes.yaml`,
    `for each in ${forwards.join(" ")}; do`,
    '  kubectl port-forward "service/${each%:*}" "${each#*:}" &',
    "done",
    attach,
  ];
}

function manifestOf(lab: Lab, options: DeployOptions): string {
  const heading = `Written by vgcs deploy. Save it as ${options.target}.yaml in the folder where that ran, and then:`;
  const body = options.target === "compose" ? composeText(lab, pathOf(options.dir)) : kubernetesText(lab, options);
  return comment([heading, ...steps(lab, options).map((step) => `  ${step}`)]) + body;
}

/** Takes only a folder that is new, empty or its own. */
function claim(dir: string): void {
  const mark = join(dir, ".gitignore");
  const isOwn = existsSync(mark) && readFileSync(mark, "utf8") === MARK;
  try {
    mkdirSync(dir, { recursive: true });
  } catch (error) {
    throw new InputError(
      `Cannot make the folder ${dir} (${(error as NodeJS.ErrnoException).code}). Give another --dir.`,
    );
  }
  if (!isOwn && readdirSync(dir).length > 0) {
    throw new InputError(`${dir} holds files that vgcs deploy did not write. Give another --dir.`);
  }
  writeFileSync(mark, MARK);
}

/** Compose mounts these files as they are, for another user than their owner. The folder keeps secrets private. */
function writeReadable(file: string, content: string): void {
  writeFileSync(file, content);
  chmodSync(file, 0o644);
}

function writeFolder(lab: Lab, { dir, target, arch = process.arch }: DeployOptions): void {
  const folder = join(dir, "secrets");
  const tokenFile = join(folder, TOKEN);
  // A lab that is running keeps its token when its manifest is written again.
  const kept = existsSync(tokenFile) ? { VGCS_TOKEN_FILE: tokenFile } : {};
  const token = labToken({ ...kept, VGCS_TOKEN: process.env.VGCS_TOKEN }) ?? randomBytes(16).toString("hex");
  claim(dir);
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o700);
  const secrets = new Map([...lab.secrets, [TOKEN, `${token}\n`]]);
  for (const [name, content] of secrets) writeReadable(join(folder, name), content);
  if (target === "kubernetes") {
    writeReadable(join(folder, "kubernetes.yaml"), secretsText(lab, secrets));
    mkdirSync(join(folder, "podman-4.3"), { recursive: true });
    for (const [name, text] of podmanSecrets(lab, secrets)) writeReadable(join(folder, "podman-4.3", name), text);
  }
  writeReadable(join(dir, "topology.json"), lab.topology);
  new BuildContext(arch).writeTo(join(dir, "image"));
}

/** Writes the folder, and returns the manifest, which holds no secret. */
export function deploy(topology: Topology, options: DeployOptions): string {
  const lab = labOf(topology, { image: imageOf(options), foreignImage: options.foreignImage });
  const manifest = manifestOf(lab, options);
  writeFolder(lab, options);
  return manifest;
}
