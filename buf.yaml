# `buf breaking` holds proto/ against the first release: see e2e/promises/README.md.
version: v2
modules:
  - path: proto
breaking:
  # The strictest set: besides the wire, it guards every name, and the file in which each type stands.
  use: [FILE]
  # The first release sets neither option, and protoc 3.21 needs them for Go and C++.
  except: [FILE_SAME_GO_PACKAGE, FILE_SAME_OPTIMIZE_FOR]
