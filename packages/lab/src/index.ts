export { reservePorts } from "./launch/ports";
export { ProcessLauncher } from "./launch/processes";
export { RemoteTestbed } from "./remote/testbed";
export { deploy, type DeployOptions } from "./deploy/deploy";
export { ControlLink, dialControl, Unauthorized } from "./remote/control-link";
export { differences } from "./launch/differences";
export type { Launcher, LaunchEvents } from "./remote/launcher";
export { AttachLauncher } from "./launch/attach";
export { containerLauncher } from "./launch/containers/load";
