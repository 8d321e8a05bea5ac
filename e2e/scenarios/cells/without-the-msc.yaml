# 11.4: a BSS that has lost its MSC has no calls, and tells its mobiles that its cells give no service.
name: A BSS releases its channels when it loses the MSC, and serves again when that is back
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 1s, notification: 300ms } } }
covers: [CALL-12, NOT-10]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, cleo: listening }
  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - answer: friend
  - expect: { visitor: dedicated, friend: dedicated }
  - kill: msc
  - expectFlow:
      - home -> next CHANNEL_RELEASE call=drivers
      - home -> visitor CHANNEL_RELEASE
      - home -> here SYSTEM_INFORMATION inService=false
    within: 5s
  - expect: { anna: { state: idle, registered: false }, cleo: { state: idle, notified: [] }, visitor: idle }
  - start: msc
  - expect: { anna: { registered: true }, cleo: { registered: true } }
  - expectNo: [home -> any NOTIFICATION_NCH]
    for: 400ms
  - call: { by: cleo, group: 200 }
  - expect: { cleo: talking, anna: listening }
