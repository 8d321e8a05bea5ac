name: An entitled dispatcher ends the call by DTMF, from a fixed line or from a mobile anywhere
topology: ../../topologies/control-room.yaml
covers: [DIS-3, DIS-6, CALL-10]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: clerk, to: drivers }]
  - expect: { controller: connected, clerk: connected, driver3: listening }
  - dtmf: { by: clerk, digits: "#91*" }
  - expect: { clerk: { state: connected, grantTone: true }, drivers: ongoing }
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: { status: none, cells: [] }, controller: idle, clerk: idle, driver3: idle }
  - expectFlow: [north -> south SEND_GROUP_CALL_END_SIGNAL_ACK, north -> clerk REL, north -> north-gcr VGCS_TERMIN]

  - dial: { by: stationmaster, to: drivers }
  - expect: { stationmaster: connected }
  - dtmf: { by: stationmaster, digits: "#9" }
  - expect: { drivers: none, stationmaster: idle }
  - expectFlow:
      - north-1 -> north START_DTMF digit=#
      - north-1 -> north START_DTMF digit=9
      - north-1 -> stationmaster RELEASE

  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected }
  - dtmf: { by: signaller, digits: "#9" }
  - expect: { drivers: none, signaller: idle }
  - expectNo: [any -> north START_DTMF]
    for: 100ms
