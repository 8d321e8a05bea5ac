# Fig. 5a, docs/dispatchers.md: a fixed line keys its digits as tones, and has room for about 80 s of them.
name: A fixed dispatcher is told when too many digits wait, and loses them with their call
topology: ../../topologies/one-msc.yaml
only: virtual
x-digits: &digits { dtmf: { by: controller, digits: "23232323232323232323232323232323" } }
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - together: [*digits, *digits, *digits, *digits, *digits, *digits, *digits, *digits, *digits]
  - together: [*digits, *digits, *digits, *digits, *digits, *digits, *digits, *digits, *digits]
  - { expect: { controller: { cause: none } }, within: 0s }
  - *digits
  - { expect: { controller: { state: connected, cause: congestion } }, within: 0s }
  # What has not been keyed when the call ends goes into no other.
  - kill: msc
  - expect: { controller: idle }
  - start: msc
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - dtmf: { by: controller, digits: "#9" }
  - { expect: { drivers: none }, within: 600ms }
