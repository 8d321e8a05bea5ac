name: In a ciphered call the caller's channel is ciphered before the call is set up, though authentication may be delayed
topology: ../../topologies/three-msc.yaml
override: { network: { authentication: delayed }, groupCalls: { drivers: { ciphered: true } } }
covers: [SEC-1, SEC-3]
steps:
  - call: { by: driver1, group: 200 }
  - expectFlow: [driver1 -> north-1 CIPHER_MODE_COMPLETE, north -> north-1 VGCS_SETUP, north-1 -> driver1 CONNECT]
  - expect: { driver1: talking }
  - end: driver1
  - expect: { drivers: { status: none, cells: [] }, driver1: idle, driver3: idle }

  # In a relay area, with immediate set-up.
  - call: { by: driver3, group: 200, immediate: true }
  - expectFlow: [driver3 -> south-1 CIPHER_MODE_COMPLETE, south -> north IAM, south-1 -> driver3 CONNECT]
