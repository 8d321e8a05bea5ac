name: "Figure 6e: the network notices a lost talker; it and a lost listener return"
topology: ../../topologies/three-msc.yaml
covers: [UP-9, NOT-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking, driver1: { uplink: busy } }
  - together: [loseRadio: driver3, loseRadio: driver2]
  - expect: { driver3: { state: idle, cause: radioLost }, driver2: idle, driver1: { uplink: free }, drivers: ongoing }
  - expectFlow: [south-1 -> south UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure]
  - together: [regainRadio: driver3, regainRadio: driver2]
  - expect: { driver3: { state: listening, uplink: free }, driver2: { state: listening, call: drivers } }
  - expectFlow: [driver2 -> north-2 LOCATION_UPDATING_REQUEST, north-vlr -> hlr UPDATE_LOCATION]
