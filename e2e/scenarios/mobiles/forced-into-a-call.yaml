# 4.2.2.1: the network checks every request. With `force`, a mobile that is in no call asks in one of its own groups first, and else in the highest.
name: A forced request goes to the best call of the cell
topology: ../../topologies/one-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [PRI-5, PRI-10]
steps:
  - together: [call: { by: guard, group: 299 }, call: { by: foreman, group: 300 }, call: { by: dave, group: 200 }]
  - expect: { guard: talking, foreman: talking, dave: talking, shunter: { uplink: busy } }
  - together: [leave: shunter, leave: ben]
  - together: [resetEmergency: { by: shunter, force: true }, resetEmergency: { by: visitor, force: true }, resetEmergency: { by: ben, force: true }]
  - expectFlow:
      - shunter -> home PRIORITY_UPLINK_REQUEST call=yard emergencyReset
      - visitor -> home PRIORITY_UPLINK_REQUEST call=alarm emergencyReset
      - ben -> home PRIORITY_UPLINK_REQUEST call=drivers emergencyReset
  - { expect: { shunter: idle, visitor: idle, ben: idle }, for: 500ms }
  - press: { by: visitor, priority: privileged, force: true }
  - expectFlow: [visitor -> home PRIORITY_UPLINK_REQUEST call=alarm]
  - expect: { visitor: { state: idle, cause: notAuthorized }, guard: talking }
