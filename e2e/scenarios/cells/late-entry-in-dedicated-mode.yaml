# 11.3.1.3 b: a mobile that gets a dedicated channel is told at once of the calls from the operator's level upward. Repeating that is optional.
name: A call at the operator's level is notified at once to other calls, and to each mobile that gets a dedicated channel later
topology: ../../topologies/one-msc.yaml
override: { network: { notifyFromPriority: 2, timers: { facchNotification: 5s } } }
covers: [NOT-3]
steps:
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, shunter: { uplink: busy } }
  - release: foreman
  - expect: { shunter: { uplink: free } }
  - call: { by: dave, group: 200 }
  - { expectFlow: [home -> here NOTIFICATION_FACCH call=drivers group=yard priority=3], within: 2s }
  - expect: { dave: talking }
  - expectNo: [any -> any NOTIFICATION_FACCH call=drivers group=drivers]
    for: 1ms

  # The one who calls, the one who is called, and one who is handed over.
  - dial: { by: visitor, to: friend }
  - { expectFlow: [home -> visitor NOTIFICATION_FACCH call=drivers], within: 1s }
  - expect: { friend: { paged: call } }
  - answer: friend
  - { expectFlow: [away -> friend NOTIFICATION_FACCH call=drivers], within: 1s }
  - expect: { visitor: dedicated, friend: dedicated }
  - move: { by: visitor, to: next }
  - { expectFlow: [home -> visitor PHYSICAL_INFORMATION dedicated, home -> visitor NOTIFICATION_FACCH call=drivers cell=next], within: 1s }
  - expectNo: [any -> any NOTIFICATION_FACCH call=yard]
    for: 100ms

  # A talker that is moved to a dedicated channel.
  - press: shunter
  - expectFlow: [msc -> home SET_PARAMETER]
  - assign: { by: shunter, channel: dedicated }
  - { expectFlow: [home -> shunter NOTIFICATION_FACCH call=drivers], within: 1s }
  - expectNo: [home -> shunter NOTIFICATION_FACCH call=yard]
    for: 100ms
