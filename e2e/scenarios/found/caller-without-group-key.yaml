name: A caller without the group key is not heard and reads nothing, and its call goes on without it
topology: ../../topologies/three-msc.yaml
override: { subscribers: { shunter2: { groupKeys: false, receivers: 1 } } }
covers: [SEC-2]
steps:
  - together: [call: { by: shunter2, group: 500, force: true }, speak: { by: shunter2, for: 2s }]
  - expect: { shunter2: { state: idle, cause: notAuthorized }, yardmaster: { uplink: free } }
  - sms: { by: visitor, to: shunting, text: Points locked }
  - expect: { yardmaster: { inbox: [Points locked] } }
  - expect: { yardmaster: { hears: [] }, shunter2: { inbox: [] } }
    within: 0s
    for: 1s
