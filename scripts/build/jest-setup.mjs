import { buildProduct } from "./bundles.mjs";

/** End-to-end tests run what is in dist/. A bundle that fails is reported, and fails only the tests that use it. */
export default buildProduct;
