name: A high call is notified on the FACCH, again and again, and takes even a talker; a low one is not
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { facchNotification: 1s } } }
covers: [NOT-3, NOT-4]
steps:
  - call: { by: shunter2, group: 500 }
  - expect: { shunter2: talking, yardmaster: { uplink: busy } }

  - call: { by: driver2, group: 200 }
  - expect: { driver2: talking, driver4: listening }
  - expectNo: [any -> any NOTIFICATION_FACCH]
    for: 100ms
  - call: { by: driver1, group: 299 }
  - expect: { driver2: { state: listening, call: alarm, cause: preempted, notified: [drivers] }, foreman: { uplink: free } }
  - expectFlow: [west-1 -> w1 NOTIFICATION_FACCH call=alarm, west-1 -> shunter2 NOTIFICATION_FACCH call=alarm, west-1 -> shunter2 NOTIFICATION_FACCH call=alarm]
  - join: { by: driver2, call: drivers }
  - expect: { driver2: { call: drivers, notified: [alarm] } }
    for: 200ms
