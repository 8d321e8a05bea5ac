name: A caller that is lost while the MSC challenges it leaves no mark in the GCR
topology: ../../topologies/three-msc.yaml
override: { network: { authentication: delayed, timers: { txx: 300ms } } }
only: virtual
covers: [SEC-3]
steps:
  - delay: { between: [west, west-gcr], by: 50ms }
  - call: { by: shunter1, group: 500 }
  - expectFlow: [west -> west-gcr VGCS_ATR_REQ]
  - loseRadio: shunter1
  - expectFlow: [west -> west-1 AUTHENTICATION_REQUEST, west-1 -> west CLEAR_REQUEST, west -> west-gcr VGCS_TERMIN]
  - call: { by: shunter2, group: 500 }
  - expect: { shunter2: talking }
