// The image's health check: the element is healthy while all its links are up. VGCS_ADDRESS says where it listens.
const { get } = require("node:http");

const port = process.env.VGCS_ADDRESS?.split(":").at(-1) ?? 7400;

get({ host: "127.0.0.1", port, path: "/readyz" }, (response) => {
  process.exitCode = response.statusCode === 200 ? 0 : 1;
  response.pipe(process.stdout);
}).on("error", (error) => {
  process.exitCode = 1;
  console.log(error.message);
});
