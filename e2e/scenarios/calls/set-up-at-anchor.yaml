name: "Figures 2 and 6b: set-up in the anchor area, and the caller's first release"
topology: ../../topologies/three-msc.yaml
covers: [CALL-1, CALL-3, CALL-8, NOT-1, UP-8]
steps:
  - call: { by: driver1, group: 200 }
  - expect:
      drivers: { status: ongoing, cells: [n1, n2, n3, s1, s2, s3, w1] }
      driver1: { state: talking, call: drivers, channel: dedicated }
      driver2: { state: listening, call: drivers, uplink: busy }
      driver4: { state: listening, call: drivers, uplink: busy }
      shunter1: idle
      visitor: idle
  - expectFlow:
      - driver1 -> north-1 SETUP groupId=200
      - north-1 -> north SETUP
      - north -> north-vlr SEND_INFO_OUT
      - north-vlr -> north COMPLETE_CALL
      - north -> north-gcr VGCS_ATR_REQ cell=n1
      - north-gcr -> north VGCS_ATR_RES
      - north -> north-2 VGCS_ASSIGNMENT_REQUEST cell=n3
      - north -> west PREPARE_GROUP_CALL
      - west -> west-gcr VGCS_ATR_REQ
      - west -> west-vlr ALLOCATE_GROUP_CALL_NUMBER
      - west -> north PREPARE_GROUP_CALL_ACK groupCallNumber
      - north -> west IAM
      - west -> west-vlr RELEASE_GROUP_CALL_NUMBER
      - west-1 -> west VGCS_ASSIGNMENT_RESULT cell=w1
      - west -> north SEND_GROUP_CALL_END_SIGNAL
      - north -> west FORWARD_GROUP_CALL_SIGNALLING imsi=driver1
      - north-1 -> driver1 CONNECT
  - expectFlow:
      - north-2 -> n3 NOTIFICATION_NCH call=drivers priority=3
      - north-2 -> n3 NOTIFICATION_NCH call=drivers
      - north-2 -> n3 NOTIFICATION_NCH call=drivers
    within: 0s
  - expectNo: [any -> w2 NOTIFICATION_NCH, any -> any VGCS_ASSIGNMENT_REQUEST cell=w2]
    for: 100ms

  - release: driver1
  - expect: { driver1: { state: listening, channel: group, uplink: free }, driver4: { uplink: free } }
  - expectFlow:
      - driver1 -> north-1 UPLINK_RELEASE
      - north-1 -> north UPLINK_RELEASE_INDICATION cause=callControl
      - north -> north-1 CLEAR_COMMAND connection
      - north-1 -> driver1 CHANNEL_RELEASE groupChannel
      - north-1 -> north CLEAR_COMPLETE
