export { Speech } from "./speech";
