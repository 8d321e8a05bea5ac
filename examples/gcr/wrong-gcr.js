// A GCR with a planted fault, to show what a failure looks like: it never refuses a call that is on-going.
const { Register } = require("./register");
const { serve } = require("./serve");

serve(
  class extends Register {
    isBusy() {
      return false;
    }
  },
);
