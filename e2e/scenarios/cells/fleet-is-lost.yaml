# 4.2.2.2: the network frees the uplink of a talker that has lost contact. Mobiles that come back must learn all that their cell shows.
name: A BSS gives up the links of mobiles that are gone, and shows the call to those that return
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 1s, notification: 30s, t1: 30s, t2: 30s, radioLoss: 30s } } }
only: virtual
covers: [UP-9, NOT-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free } }
  - press: anna
  - expect: { anna: talking }
  - dial: { by: visitor, to: controller }
  - expectFlow: [msc -> controller IAM]
  - kill: mobiles
  - expectFlow: [home -> msc CLEAR_REQUEST cause=radioInterfaceFailure]
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure]
  - start: mobiles
  - expectFlow: [home -> here SYSTEM_INFORMATION, home -> here NOTIFICATION_NCH, home -> here UPLINK_FREE]
  - expect: { ben: { state: listening, uplink: free }, dave: { uplink: free } }
  - press: dave
  - expect: { ben: { talkerInfo: Dave } }
  - cut: [mobiles, home]
  - expect: { ben: idle }
  - heal: [mobiles, home]
  - expectFlow: [home -> here UPLINK_BUSY, home -> here ADDITIONAL_INFO]
  - expect: { ben: { state: listening, uplink: busy } }
