# 42.068 7.10: a mobile's calls share one speech path, which is the active call's.
name: A mobile dispatcher is heard in its active call only, and hears only that
topology: ../../topologies/control-room.yaml
override:
  groupCalls:
    yard: { groupId: 300, areaId: 10001, anchor: north, cells: [n2], dispatchers: { mayOriginate: [stationmaster, signaller, clerk] } }
only: virtual
covers: [DIS-8, DIS-6]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: clerk, to: yard }, dial: { by: signaller, to: drivers }]
  - expect: { controller: connected, clerk: connected, signaller: connected }
  - dial: { by: signaller, to: yard }
  - expect: { signaller: { call: yard, held: [drivers] } }
  - expectFlow: [south -> north CPG held=true]
  - together: [speak: { by: signaller, for: 700ms }, speak: { by: controller, for: 700ms }, speak: { by: clerk, for: 700ms }]
  - { expect: { signaller: { hears: [clerk] }, clerk: { hears: [signaller] }, controller: { hears: [] } }, for: 400ms }
  - resume: { by: signaller, call: drivers }
  - expect: { signaller: { call: drivers, held: [yard], hears: [] }, clerk: { hears: [] } }
  - together: [speak: { by: signaller, for: 700ms }, speak: { by: controller, for: 700ms }, speak: { by: clerk, for: 700ms }]
  - { expect: { signaller: { hears: [controller] }, clerk: { hears: [] }, controller: { hears: [signaller] } }, for: 400ms }

  # Word of an emergency does not stop the tones that are being made of its digits.
  - together: [dtmf: { by: signaller, digits: "1*" }, press: { by: guard, priority: emergency }]
  - expect: { signaller: { grantTone: true, emergency: true } }

  # The MSC clears the channel after the last call, and not before.
  - hangUp: signaller
  - expectFlow: [south -> north REL cause=normalClearing]
  - expectNo: [south -> south-1 CLEAR_COMMAND, north -> south REL, south -> south-1 RELEASE]
  - dial: { by: stationmaster, to: drivers }
  - expect: { stationmaster: connected }
  - dtmf: { by: controller, digits: "#9" }
  - expectFlow: [north -> north-1 RELEASE cause=normalClearing, north -> north-1 CLEAR_COMMAND connection cause=callControl]
