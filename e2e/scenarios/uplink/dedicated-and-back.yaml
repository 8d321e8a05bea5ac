name: The network moves a talker to a dedicated channel, under its own key, and back
topology: ../../topologies/three-msc.yaml
covers: [UP-12, SEC-3]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking }
  - release: shunter1
  - expect: { shunter2: { uplink: free } }

  - press: shunter2
  - expect: { shunter2: { state: talking, channel: group, muted: true } }
  - expectFlow: [west-1 -> shunter2 SET_PARAMETER]
  - assign: { by: shunter2, channel: dedicated }
  - expect: { shunter2: { state: talking, channel: dedicated, muted: false }, shunter1: { uplink: busy } }
  - expectFlow: [west-1 -> shunter2 ASSIGNMENT_COMMAND dedicated challenge, west-1 -> west ASSIGNMENT_COMPLETE]
  - assign: { by: shunter2, channel: group }
  - expect: { shunter2: { state: talking, channel: group, muted: true } }
  - expectNo: [any -> any UPLINK_FREE]
    for: 200ms
