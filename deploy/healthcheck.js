// The image's health check: the element is healthy while all its links are up. VGCS_ADDRESS says where it listens.
// With the argument /healthz, it is healthy while it answers.
const { get } = require("node:http");

const port = process.env.VGCS_ADDRESS?.split(":").at(-1) ?? 7400;

get({ host: "127.0.0.1", port, path: process.argv[2] ?? "/readyz" }, (response) => {
  process.exitCode = response.statusCode === 200 ? 0 : 1;
  response.pipe(process.stdout);
}).on("error", (error) => {
  process.exitCode = 1;
  console.log(error.message);
});
