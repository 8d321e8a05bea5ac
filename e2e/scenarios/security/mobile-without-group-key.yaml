# 7.3: both directions of a ciphered group channel need the group key, so a mobile without it is not heard and reads nothing, whatever checks it skips.
name: A mobile without the group key neither talks nor reads on the ciphered channel
topology: ../../topologies/three-msc.yaml
override: { subscribers: { shunter2: { groupKeys: false } } }
covers: [SEC-2]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, yardmaster: { uplink: busy } }
  - release: shunter1
  - expect: { yardmaster: { uplink: free } }
  - press: { by: shunter2, force: true }
  - wait: 200ms
  - together: [sms: { by: visitor, to: shunting, text: Points locked }, speak: { by: shunter2, for: 2s }]
  - expect: { yardmaster: { inbox: [Points locked] } }
  - expect: { yardmaster: { hears: [] }, shunter2: { inbox: [] } }
    within: 0s
    for: 1s
