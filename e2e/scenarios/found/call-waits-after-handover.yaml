# 42.068 7.9: call waiting applies to a dispatcher, also after its call has been handed over to another MSC's cell.
name: The alarm waits at a mobile dispatcher that has crossed an MSC border in another call
topology: ../../topologies/control-room.yaml
covers: [DIS-1, DIS-10]
steps:
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: { state: connected, call: drivers } }
  - move: { by: signaller, to: w1 }
  - expectFlow: [west-1 -> signaller PHYSICAL_INFORMATION]
  - wait: 300ms
  - call: { by: driver1, group: 299 }
  - expect: { signaller: { state: connected, call: drivers, waiting: [alarm] } }
