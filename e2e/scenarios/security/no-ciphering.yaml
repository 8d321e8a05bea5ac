name: A network without ciphering still challenges its mobiles, and carries a text in clear
topology: ../../topologies/three-msc.yaml
override:
  network: { ciphering: false, talkerChannel: dedicated, sms: { privacy: false } }
  groupCalls: { shunting: null }
covers: [SEC-1, UP-12]
steps:
  - call: { by: driver1, group: 200 }
  - expectFlow: [driver1 -> north-1 AUTHENTICATION_RESPONSE, north-1 -> driver1 CONNECT]
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - press: guard
  - expectFlow: [north -> north-1 ASSIGNMENT_REQUEST dedicated cipher=none]
  - sms: { by: visitor, to: guard, text: In clear }
  - expect: { guard: { state: talking, inbox: [In clear] } }
  - expectNo: [any -> any CIPHER_MODE_COMMAND]
    for: 100ms
  - assign: { by: guard, channel: group }
  - expect: { guard: { state: talking, channel: group } }
