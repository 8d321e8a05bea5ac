name: A ciphered call is not set up for a caller whose key the VLR fails to give
topology: ../../topologies/three-msc.yaml
override: { network: { authentication: delayed } }
only: virtual
covers: [SEC-3]
steps:
  - delay: { between: [west, west-gcr], by: 200ms }
  - call: { by: shunter1, group: 500 }
  - expectFlow: [west -> west-gcr VGCS_ATR_REQ]
  - kill: west-vlr
  - expectFlow: [west-gcr -> west VGCS_ATR_RES, west -> west-gcr VGCS_TERMIN]
    within: 5s
  - expect: { shunter1: { state: idle, cause: congestion }, shunting: none }
  - expectNo: [west -> west-1 VGCS_SETUP]
