/**
 * Keeps out of a role's bundle what its libraries load and an element never uses. A network starts some twenty
 * processes, and these modules were a quarter of what each did before it could listen.
 */

const whenUsed = (name) => `module.exports = new Proxy({}, { get: (_, key) => require("node:${name}")[key] });`;

/** For each library, the modules that it gets a stand-in for. */
const STAND_INS = {
  // Links use neither TLS nor compression.
  ws: { https: whenUsed("https"), tls: whenUsed("tls"), zlib: whenUsed("zlib") },
  // Sockets and checksums are our own, and the package's debug output is not shown.
  sctp: {
    "./transport": "",
    polycrc: "",
    debug: "module.exports = Object.assign(() => () => {}, { formatters: {} });",
  },
  // 64-bit fields are plain numbers.
  protobufjs: { long: "" },
  // The log has a format of its own, without colours. `readable-stream` is a copy of Node's streams.
  winston: {
    logform: "exports.levels = (config) => config;",
    "logform/json": "",
    "readable-stream": 'module.exports = require("node:stream");',
  },
  "winston-transport": {
    "readable-stream/lib/_stream_writable.js": 'module.exports = require("node:stream").Writable;',
  },
};

export const slim = {
  name: "slim",
  setup({ onResolve, onLoad }) {
    // prom-client is large, and most elements are never scraped.
    onResolve({ filter: /^\.\/metrics$/ }, ({ kind }) =>
      kind === "dynamic-import" ? { path: "../metrics.js", external: true } : undefined,
    );
    onResolve({ filter: /^[^:]*$/ }, ({ path, importer }) => {
      const library = /.*node_modules[\\/]([^\\/]+)/.exec(importer)?.[1];
      const contents = STAND_INS[library]?.[path];
      return contents === undefined ? undefined : { path, namespace: "stand-in", pluginData: contents };
    });
    onLoad({ filter: /./, namespace: "stand-in" }, ({ pluginData }) => ({ contents: pluginData }));
  },
};
