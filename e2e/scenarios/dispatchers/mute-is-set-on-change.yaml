# 11.3.7.2: SET_PARAMETER tells a talker on the group channel of a change, and the grant tone answers only the start of talking.
name: A talker is told of its downlink only on the group channel, and only when that changes
topology: ../../topologies/control-room.yaml
only: virtual
covers: [DIS-4, DIS-7, DIS-8]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, channel: dedicated } }
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - expectNo: [&set north -> north-1 SET_PARAMETER]
  - assign: { by: driver1, channel: group }
  - expectFlow: [north -> north-1 ASSIGNMENT_REQUEST dedicated=false cipher=none, north -> north-1 SET_PARAMETER downlinkAttached]
  - assign: { by: driver1, channel: group }
  - expectNo: [north -> north-1 ASSIGNMENT_REQUEST]
  - dial: { by: clerk, to: drivers }
  - expect: { clerk: connected }
  - expectNo: [*set]
  - dtmf: { by: clerk, digits: "0*" }
  - { expect: { clerk: { grantTone: false } }, within: 0s, for: 700ms }
  - expectNo: [*set]

  # Steady speech loses no frame, and comes through within the bridge's delay.
  - together: [speak: { by: driver1, for: 600ms }, speak: { by: clerk, for: 600ms }]
  - { expect: { controller: { hears: [driver1, clerk] } }, within: 250ms }
  - { expectNoRecord: [{ record: dropped, element: north }], for: 600ms }

  # After a hold-up the bridge drops what would add more than 200 ms.
  - delay: { between: [north, north-1], by: 600ms }
  - speak: { by: driver1, for: 1500ms }
  - wait: 500ms
  - heal: [north, north-1]
  - expectRecord: [{ record: dropped, element: north, reason: rtpLate }]
  - expect: { controller: { hears: [driver1] } }
  - { expect: { controller: { hears: [] } }, within: 1650ms, since: action }

  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none }
  - expectNo: [*set]
