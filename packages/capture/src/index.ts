export { writeCapture } from "./write";
