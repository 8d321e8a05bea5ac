name: Requests cross between anchor and relay; the loser is released, sees busy, and is never granted later
topology: ../../topologies/three-msc.yaml
covers: [UP-4, UP-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, driver4: { uplink: free } }

  - delay: { between: [north, west], by: 500ms }
  - together: [press: driver4, press: driver2]
  - expect: { driver4: talking, driver2: talking }
  - expect: { driver4: { state: listening, cause: busy, uplink: busy }, driver2: talking }
  - expectFlow:
      - north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand
      - west -> west-1 UPLINK_REJECT_COMMAND
      - west-1 -> driver4 UPLINK_RELEASE
      - west-1 -> w1 UPLINK_BUSY
  - release: driver2
  - expect: { driver4: { state: listening, uplink: free } }
    for: 600ms
