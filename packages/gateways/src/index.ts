export { createGateway } from "./create";
