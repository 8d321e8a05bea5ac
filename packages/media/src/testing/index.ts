export { TestClock } from "./clock";
