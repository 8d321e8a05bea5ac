name: A talker's release aborts a long text between its parts, and nobody is shown half of it
topology: ../../topologies/three-msc.yaml
override: { network: { sms: { confidentiality: false, privacy: false } } }
covers: [SMS-8]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }
  - press: { by: guard, priority: privileged }
  - expect: { guard: talking }
  - delay: { between: [north, sms-gmsc], by: 400ms }
  - sms:
      by: guard
      to: drivers
      text: >-
        The line between the junction and the tunnel is closed until further notice. Wait at your next stop for
        instructions from the signaller, and tell your passengers that buses have been ordered.
  - expectFlow: [north -> sms-gmsc MO_FORWARD_SM]
  - release: guard
  - expectFlow: [smsc -> sms-gmsc SUBMIT_REPORT]
  - expect: { driver2: { inbox: [] } }
    for: 900ms
