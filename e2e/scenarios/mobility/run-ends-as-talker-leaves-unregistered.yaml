name: A run does not come to rest while a talker is still finding out that it has left the area
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - kill: hlr
  - wait: 3s
  - move: { by: driver1, to: w2 }
  # The rule talker-in-area judges what follows.
  - expectFlow: [driver1 -> west-1 LOCATION_UPDATING_REQUEST]
