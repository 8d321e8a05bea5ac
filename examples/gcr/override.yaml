# Replaces two GCRs. A command runs in the folder where vgcs does: here, the root of the package.
elements:
  north-gcr: { command: [node, examples/gcr/gcr.js] }
  south-gcr: { command: [node, examples/gcr/gcr.js] }
