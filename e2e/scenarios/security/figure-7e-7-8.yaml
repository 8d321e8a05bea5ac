name: "Figure 7e, 7 and 8: no token while the uplink is free, and a new one in every BSS when it is busy again"
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { t1: 200ms } }
  groupCalls: { drivers: { ciphered: true } }
covers: [SEC-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver1: { uplink: free }, driver3: { uplink: free }, driver4: { uplink: free } }

  - release: driver1 # It has none to release. This step only opens a new window on the flow.
  - expectNo: [north-1 -> any UPLINK_BUSY, south-1 -> any UPLINK_BUSY]
  - press: driver3
  - expectFlow: [south-1 -> s1 VGCS_UPLINK_GRANT, south-1 -> s1 UPLINK_BUSY talkerPriority=normal token]
  - expectFlow: [west -> west-1 UPLINK_SEIZED_COMMAND, west-1 -> w1 UPLINK_BUSY token]
