export { createGateway } from "./create";
export { Doorkeeper } from "./m3ua/doorkeeper";
