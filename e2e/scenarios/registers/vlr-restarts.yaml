name: A restarted VLR is told of its subscribers, tells the HLR, and takes the location update that has waited
topology: ../../topologies/three-msc.yaml
covers: [CALL-12, CALL-5, NOT-2]
steps:
  - kill: south-vlr
  - move: { by: driver2, to: s1 }
  - expectFlow: [south-1 -> south LOCATION_UPDATING_REQUEST imsi=driver2]
  - start: south-vlr
  - expectFlow:
      - south -> south-vlr VLR_RESTORE subscribers.imsi=driver3
      - south-vlr -> hlr HLR_RESTORE locations.imsi=driver3
  - expectFlow: [south -> south-vlr UPDATE_LOCATION_AREA imsi=driver2, south -> south-1 LOCATION_UPDATING_ACCEPT]
  - expect: { driver2: { registered: true } }

  # It has no vector in hand, and asks the HLR.
  - call: { by: driver3, group: 200 }
  - expectFlow:
      - south-vlr -> hlr SEND_AUTHENTICATION_INFO imsi=driver3
      - hlr -> south-vlr SEND_AUTHENTICATION_INFO_ACK vector
      - south-vlr -> south PROCESS_ACCESS_ACK vector
  - expect: { driver3: talking, driver2: listening }
