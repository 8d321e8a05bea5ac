# 7.3: a mobile without the group key can send only access bursts on a ciphered channel, and reads nothing there.
name: A forced press without the group key sends one burst, and learns nothing of the uplink
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { drivers: { ciphered: true } }, subscribers: { ben: { groupKeys: false } } }
only: virtual
covers: [SEC-2]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free }, ben: { state: idle, notified: [drivers] } }
  - join: { by: ben, call: drivers }
  - expect: { ben: { state: idle, cause: notAuthorized } }
  - together: [press: { by: ben, force: true }, speak: { by: controller, for: 500ms }, sms: { by: friend, to: drivers, text: Secret }]
  - expectFlow: [ben -> home UPLINK_ACCESS, home -> here VGCS_UPLINK_GRANT]
  - { expect: { ben: { state: requesting, uplink: none, hears: [], inbox: [] } }, within: 0s, for: 900ms }
  - { expect: { ben: { state: idle, cause: busy }, anna: { inbox: [Secret] } }, within: 200ms }
  - expectNo: [ben -> home TALKER_INDICATION, ben -> home UPLINK_RELEASE]
  - { expectNo: [ben -> home UPLINK_ACCESS], beyond: 1 }
  - expect: { anna: { uplink: free } }
  # With the key, a forced press on a busy uplink is sent too.
  - press: dave
  - expect: { anna: { talkerInfo: Dave } }
  - press: { by: anna, force: true }
  - expectFlow: [anna -> home UPLINK_ACCESS]
  - { expect: { anna: { state: listening, cause: busy }, dave: talking }, within: 10ms }
  - call: { by: dave, group: 200, force: true }
  - expectFlow: [dave -> away UPLINK_RELEASE, away -> dave TERMINATION cause=userBusy]
  - expect: { dave: { state: listening, cause: busy } }
