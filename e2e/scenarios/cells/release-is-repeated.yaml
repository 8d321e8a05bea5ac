# Fig. 7: the release is repeated, so that every listener gets it. 7.3: a member without the key can read only what is in clear.
name: The end of a ciphered call reaches its listeners, and those who know only its notification
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 200ms, t1: 200ms, t2: 200ms } }
  groupCalls: { drivers: { ciphered: true } }
  subscribers: { ben: { groupKeys: false } }
covers: [CALL-10, SEC-2]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: { talkerInfo: Dave }, ben: { state: idle, notified: [drivers] } }
  - expectFlow: [home -> here UPLINK_BUSY ciphered token]
  - join: { by: ben, call: drivers }
  - expect: { ben: { state: idle, cause: notAuthorized } }
  - end: dave
  - expectFlow: [&release home -> here CHANNEL_RELEASE call=drivers groupChannel=none, *release]
  - expectFlow: [home -> msc CLEAR_COMPLETE call=drivers cell=none]
  - expect: { anna: { state: idle, cause: none }, ben: { notified: [] }, cleo: idle, dave: { state: idle, cause: none } }
  - hangUp: visitor # It has no call. This step only opens a new window on the flow.
  - expectNo: [home -> any NOTIFICATION_NCH, home -> any UPLINK_BUSY, home -> any ADDITIONAL_INFO]
