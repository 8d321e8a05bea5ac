name: With delayed authentication a caller is connected first, and loses the uplink if it fails
topology: ../../topologies/three-msc.yaml
override:
  network: { authentication: delayed }
  subscribers: { driver3: { wrongKey: true } }
covers: [SEC-1]
steps:
  - call: { by: driver3, group: 200 }
  - expectFlow: [south-1 -> driver3 CONNECT, south-1 -> driver3 AUTHENTICATION_REQUEST]
  - expect: { driver3: { state: listening, cause: notAuthorized }, driver1: { uplink: free } }
  - call: { by: driver1, group: 299 }
  - expectFlow: [north-1 -> driver1 CONNECT, north-1 -> north CIPHER_MODE_COMPLETE]
  - expect: { driver1: talking }
