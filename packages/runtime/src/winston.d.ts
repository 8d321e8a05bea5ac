declare module "winston/lib/winston/create-logger" {
  import { createLogger } from "winston";
  export default createLogger;
}
