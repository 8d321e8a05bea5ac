/** See inline.cjs. */
declare module "*?text" {
  const text: string;
  export default text;
}
