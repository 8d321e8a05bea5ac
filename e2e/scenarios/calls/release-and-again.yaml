name: "Figure 7: release clears everything, and the call can be set up again at once"
topology: ../../topologies/three-msc.yaml
covers: [CALL-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: { uplink: busy }, driver4: { uplink: busy } }

  - end: driver1
  - expect: { driver1: idle, driver3: idle, driver4: idle }
  - expectFlow:
      - driver1 -> north-1 TERMINATION_REQUEST
      - north -> south SEND_GROUP_CALL_END_SIGNAL_ACK
      - south -> south-1 CLEAR_COMMAND cell=s1
      - south-1 -> s1 CHANNEL_RELEASE
      - south-1 -> s1 CHANNEL_RELEASE
      - south-1 -> s1 CHANNEL_RELEASE
  - expectFlow: [north -> north-gcr VGCS_TERMIN]
  - call: { by: driver4, group: 200 }
  - expect: { driver4: talking, driver1: listening, drivers: { cells: [n1, n2, n3, s1, s2, s3, w1] } }
