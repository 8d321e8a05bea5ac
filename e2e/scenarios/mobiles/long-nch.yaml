# 11.3.1.3 a: the NCH notifies one call in each multiframe, so a mobile reads it for longer in a cell with many calls.
name: With frame timing a press in no call fails when the NCH has gone round once, which takes longer with more calls
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { notification: 250ms } }, subscribers: { visitor: { receivers: 1 }, friend: { groups: [400] } } }
only: virtual
covers: [NOT-1]
steps:
  - together: [call: { by: guard, group: 299 }, call: { by: dave, group: 200 }, call: { by: friend, group: 400 }, call: { by: shunter, group: 300 }]
  - expect: { guard: talking, dave: talking, friend: talking, shunter: talking }
  - together: [move: { by: visitor, to: next }, press: visitor]
  - { expect: { visitor: requesting }, within: 0s, for: 1380ms }
  - { expect: { visitor: { state: idle, cause: noSuchCall } }, within: 60ms }
  - together: [end: guard, end: friend, end: shunter]
  - expect: { alarm: none, works: none, yard: none }
  - wait: 500ms
  - together: [move: { by: visitor, to: here }, press: visitor]
  - { expect: { visitor: requesting }, within: 0s, for: 700ms }
  - { expect: { visitor: { state: idle, cause: noSuchCall } }, within: 40ms }
  - together: [move: { by: visitor, to: next }, press: visitor, loseRadio: visitor]
  - { expect: { visitor: { state: idle, cause: radioLost } }, within: 0s }

  # A press that waits for the mobile's call goes before a text from earlier.
  - release: dave
  - expect: { ben: { uplink: free }, cleo: { uplink: free } }
  - together: [move: { by: ben, to: next }, sms: { by: ben, to: friend, text: Later }, press: ben]
  - { expect: { ben: { state: talking, report: none } }, for: 500ms }
  - release: ben
  - expect: { friend: { inbox: [Later] } }
