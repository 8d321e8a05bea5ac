# 4.2.2.2: the network frees the uplink of a talker that has lost contact. Mobiles that come back must learn all that their cell shows.
name: A BSS gives up the links of mobiles that are gone, and shows the call to those that return
topology: ../../topologies/one-msc.yaml
override: { network: { fleets: 2, timers: { linkLoss: 1s, notification: 30s, t1: 30s, t2: 30s, radioLoss: 30s } } }
only: virtual
covers: [UP-9, NOT-10]
steps:
  # Anna, Cleo and the guard are in the first fleet, and Ben, Dave and the visitor in the second.
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: { talkerInfo: Anna } }
  - dial: { by: visitor, to: guard }
  - expect: { guard: { paged: call } }
  - answer: guard
  - expect: { visitor: dedicated, guard: dedicated }
  - kill: mobiles-2
  - expectFlow: [home -> msc CLEAR_REQUEST cause=radioInterfaceFailure]
  - expect: { anna: talking, guard: { state: idle, cause: released } }
    for: 200ms
  - start: mobiles-2
  - expectFlow: [home -> here SYSTEM_INFORMATION, home -> here NOTIFICATION_NCH, home -> here UPLINK_BUSY, home -> here ADDITIONAL_INFO]
  - expect: { ben: { state: listening, uplink: busy } }
  - kill: mobiles-1
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure]
  - expect: { ben: { uplink: free } }
