name: A restarted GCR, VLR and HLR regain their state before they answer
topology: ../../topologies/three-msc.yaml
covers: [CALL-4, CALL-12]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: { uplink: busy }, foreman: { uplink: busy } }

  - together: [kill: north-gcr, kill: north-vlr, kill: hlr]
  - start: north-gcr
  - start: north-vlr
  - start: hlr
  - call: { by: driver2, group: 200 }
  - expect: { driver2: { state: listening, cause: busy }, driver1: talking, drivers: ongoing }
  - expectFlow: [north-vlr -> north COMPLETE_CALL, north-gcr -> north VGCS_ATR_RES cause=userBusy]
