# Figures 6 to 6f, 11.4: the leg of the talker is told why the network ends its turn, and the others only that it has ended.
name: Each end of a turn reaches the talker's leg and the other legs with its own message and cause
topology: ../../topologies/three-msc.yaml
override: { groupCalls: { drivers: { maxTalk: 2s } } }
only: virtual
covers: [UP-7, UP-8, UP-9, CALL-13]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking }
  - loseRadio: driver3
  - expectFlow:
      - south -> north REL cause=radioInterfaceFailure
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand cause=callControl emergency=false
  - expectFlow: [north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand cause=callControl]
  - expectNo: [north -> any FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseIndication, north -> any REL, south -> south-1 CLEAR_COMMAND cell]
  - { expectNo: [south -> north REL, north -> west FORWARD_GROUP_CALL_SIGNALLING], beyond: 1 }
  - expect: { driver5: { uplink: free } }

  - press: driver5
  - expect: { driver5: talking }
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand cause=callControl
      - south -> south-2 UPLINK_RELEASE_COMMAND cause=callControl
  - expectFlow: [north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseIndication cause=none]
  - expect: { driver2: { uplink: free } }

  # A handover does not start the talker's time anew.
  - press: driver2
  - expect: { driver2: talking }
  - wait: 1s
  - move: { by: driver2, to: n1 }
  - expectFlow: [north -> north-1 UPLINK_REQUEST_ACKNOWLEDGE]
  - { expectFlow: [north -> north-1 UPLINK_RELEASE_COMMAND cause=callControl], within: 1200ms, since: action }
  - expect: { driver5: { uplink: free } }

  - press: driver5
  - expect: { driver5: talking }
  - expectFlow: [south -> south-2 SET_PARAMETER]
  - kill: south-2
  - start: south-2
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication cause=equipmentFailure]
  - { expect: { driver4: { uplink: free } }, within: 500ms }
