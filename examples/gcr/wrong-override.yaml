# Replaces the GCRs of the conformance suite. A command runs in the folder where vgcs does: here, the package's own.
elements:
  north-gcr: { command: [node, examples/gcr/wrong-gcr.js] }
  south-gcr: { command: [node, examples/gcr/wrong-gcr.js] }
  west-gcr: { command: [node, examples/gcr/wrong-gcr.js] }
