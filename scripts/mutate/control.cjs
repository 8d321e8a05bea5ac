/** Lets a mutant's program take an element's own actions. Run as a script, this is the command for `--control`. */
const { rmSync } = require("node:fs");
const { connect, createServer } = require("node:net");

const socketPath = () => `${process.env.VGCS_CONFIG}.actions`;

/** The same role, whose element takes actions at a socket beside its configuration. */
exports.obeying = (role) => ({
  ...role,
  create: (host, provisioning) => {
    const element = role.create(host, provisioning);
    const take = (socket) =>
      socket.once("data", (action) => {
        // As a timer's task, the action is an event like any other, in which an exception is caught.
        host.after(0, () => element.act(JSON.parse(action)));
        socket.end();
      });
    rmSync(socketPath(), { force: true });
    createServer(take).listen(socketPath()).unref();
    return element;
  },
});

if (process.argv[1]?.endsWith("control.cjs")) connect(socketPath()).resume().write(process.env.VGCS_ACTION);
