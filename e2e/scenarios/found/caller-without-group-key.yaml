name: A caller without the group key gives the uplink up when it is sent to the group channel
topology: ../../topologies/three-msc.yaml
override: { subscribers: { shunter2: { groupKeys: false } } }
covers: [SEC-2, UP-12]
steps:
  - call: { by: shunter2, group: 500 }
  - expect: { shunter2: { state: talking, channel: dedicated }, yardmaster: { uplink: busy } }
  - assign: { by: shunter2, channel: group }
  - expect: { shunter2: { state: idle, cause: notAuthorized }, yardmaster: { uplink: free } }
    within: 500ms
