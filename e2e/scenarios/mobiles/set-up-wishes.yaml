# Fig. 2, 11.4: what the caller's user does during set-up takes effect at CONNECT, or when the mobile joins after "user busy".
name: A caller that leaves, deactivates or ends during set-up has done so when the call is up
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [CALL-8, CALL-4, CALL-9, NOT-11]
steps:
  - together: [call: { by: anna, group: 200 }, end: anna, release: anna]
  - expectFlow: [home -> anna CONNECT, anna -> home TERMINATION_REQUEST]
  - expect: { drivers: none, anna: { state: idle, cause: none } }

  - together: [call: { by: anna, group: 200 }, deactivate: { by: anna, group: 300 }, activate: { by: anna, group: 299 }]
  - { expect: { anna: talking }, for: 200ms }
  - together: [end: anna, activate: { by: anna, group: 300 }]
  - expect: { drivers: none, anna: idle }

  - together: [call: { by: anna, group: 200 }, deactivate: { by: anna, group: 200 }, activate: { by: anna, group: 300 }]
  - { expect: { anna: { state: idle, notified: [] }, ben: { uplink: free } }, for: 200ms }
  # Calling a group switches it on again.
  - call: { by: anna, group: 200 }
  - expectFlow: [home -> anna TERMINATION cause=userBusy]
  - expect: { anna: { state: listening, call: drivers, cause: busy } }
  - together: [call: { by: anna, group: 200 }, leave: anna]
  - expectFlow: [home -> anna TERMINATION cause=userBusy]
  - { expect: { anna: { state: idle, notified: [drivers] } }, for: 6s }

  - together: [call: { by: anna, group: 300 }, leave: anna, press: anna]
  - { expect: { anna: { state: idle, notified: [drivers, yard] }, shunter: { uplink: free } }, for: 200ms }
  - together: [call: { by: anna, group: 299 }, press: { by: anna, priority: privileged }]
  - expect: { anna: { state: talking, call: alarm, cause: notAuthorized } }
  - end: anna
  - { expect: { alarm: none, anna: { state: idle, notified: [drivers, yard] } }, for: 200ms }
  - join: { by: anna, call: yard }
  - expect: { anna: { call: yard, notified: [drivers] } }
  - join: { by: anna, call: drivers }
  - expect: { anna: { call: drivers, notified: [yard] } }
  - deactivate: { by: anna, group: 200 }
  - expect: { anna: { call: yard, notified: [] } }
