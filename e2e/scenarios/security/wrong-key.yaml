name: A subscriber with a wrong key is refused as a caller, and loses the uplink as a talker
topology: ../../topologies/three-msc.yaml
override:
  subscribers: { driver3: { wrongKey: true } }
covers: [SEC-1]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: { state: idle, cause: notAuthorized }, drivers: none }
  - expectFlow: [south-1 -> driver3 AUTHENTICATION_REQUEST, south -> south-1 CLEAR_COMMAND cause=authenticationFailure]
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: { state: listening, cause: notAuthorized, uplink: free }, driver1: { uplink: free } }
