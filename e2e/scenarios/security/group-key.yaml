name: Without the group key a mobile is told of a ciphered call, and reads nothing of it
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { shunting: { keyNumber: 2 } }
  subscribers: { shunter2: { groupKeys: false } }
covers: [SEC-2]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, yardmaster: { uplink: busy } }

  - expectFlow: [west -> west-1 VGCS_SETUP cipher.keyNumber=2, west-1 -> w1 NOTIFICATION_NCH keyNumber=2]
  - together: [sms: { by: visitor, to: shunting, text: Points locked }, speak: { by: shunter1, for: 1s }]
  - expect:
      yardmaster: { inbox: [Points locked], hears: [shunter1] }
      shunter2: { state: idle, notified: [shunting], inbox: [], hears: [] }
