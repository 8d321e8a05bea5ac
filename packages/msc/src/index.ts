export { Msc } from "./msc";
