name: A talker of a ciphered call for whom the new MSC has no key is handed over to the group channel
topology: ../../topologies/three-msc.yaml
override: { groupCalls: { drivers: { ciphered: true } } }
only: virtual
covers: [SEC-3, NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, channel: dedicated }, driver2: listening }
  - delay: { between: [north, south], by: 200ms }
  - move: { by: driver1, to: s1 }
  - expectFlow: [south-1 -> south UPLINK_REQUEST handover]
  - kill: south-vlr
  - expectFlow: [south-1 -> driver1 PHYSICAL_INFORMATION dedicated=false]
    within: 5s
  - speak: { by: driver1, for: 2s }
  - expect: { driver1: { state: talking, channel: group }, driver2: { hears: [driver1] } }
