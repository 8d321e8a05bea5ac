export { SAMPLE_RATE, decodeAlaw } from "./g711";
