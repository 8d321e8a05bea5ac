export { createGateway } from "./create";
export { Doorkeeper } from "./m3ua/doorkeeper";
export { withoutKeys } from "./m3ua/secrets";
