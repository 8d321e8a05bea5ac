name: The BSS of a caller in a relay area dies, which frees the uplink and does not end the call
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { linkLoss: 1s } }
covers: [CALL-13]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver4: { talkerInfo: Train 815 }, driver5: { talkerInfo: Train 815 } }

  - kill: south-1
  - expect:
      driver3: idle
      driver4: { state: listening, uplink: free }
      driver5: { state: listening, uplink: free }
      drivers: { status: ongoing }
  - expectFlow:
      - south -> north REL cause=equipmentFailure
      - north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand

  - press: driver5
  - expect: { driver5: talking, driver4: { talkerPriority: normal } }
