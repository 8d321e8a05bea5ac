name: A set-up fails at once when the VLR has no vector and loses the HLR
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SEC-1]
steps:
  - kill: south-vlr
  - start: south-vlr
  - wait: 100ms
  - cut: [south-vlr, hlr]
  - call: { by: driver3, group: 200 }
  - expectFlow: [south-vlr -> south PROCESS_ACCESS_ACK vector=none, south -> south-1 CLEAR_COMMAND cause=networkFailure]
    within: 2500ms
  - expect: { driver3: idle, drivers: none }
  - call: { by: driver3, group: 200 }
  - expectFlow: [south-vlr -> south PROCESS_ACCESS_ACK vector=none]
    within: 200ms
  - expectNo: [any -> any AUTHENTICATION_REQUEST, any -> any VGCS_ATR_REQ]
