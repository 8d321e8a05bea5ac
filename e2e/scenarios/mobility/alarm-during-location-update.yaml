name: The alarm takes a mobile that is updating its location, and the mobile registers later
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, NOT-2]
steps:
  - delay: { between: [south-vlr, hlr], by: 900ms }
  - move: { by: driver2, to: s1 }
  - call: { by: driver1, group: 299 }
  - expect: { driver2: { state: listening, call: alarm, channel: group, registered: false } }
    within: 500ms
  - expect: { driver2: { call: alarm, channel: group, registered: true } }
    within: 10s
