# 7.3, 11.5, TS 42.068 4 k.
name: A relay's GCR gives no key, and a VLR gives numbers from its range, new TMSIs, and a roamer only supra-PLMN groups
topology: ../../topologies/two-areas.yaml
override:
  network: { supraPlmnGroups: [299] }
  groupCalls: { yard: { ciphered: true }, drivers: { maxTalk: 10s } }
  subscribers: { roamer: { cell: here, roaming: true, groups: [200, 299] } }
only: virtual
covers: [CALL-3, NOT-12, SEC-2]
steps:
  - together: [loseRadio: roamer, regainRadio: roamer]
  - expectFlow: [hlr -> msc-vlr UPDATE_LOCATION_ACK imsi=roamer subscriber.groups.groupId=299]
  - { expectNo: [hlr -> msc-vlr UPDATE_LOCATION_ACK subscriber.groups.groupId=200], for: 0s }

  - delay: { between: [msc, neighbour], by: 100ms }
  - together: [call: { by: foreman, group: 300 }, call: { by: anna, group: 200 }]
  - expectFlow:
      - msc-gcr -> msc VGCS_ATR_RES call=yard attributes.cipher attributes.maxTalk=none
      - neighbour-gcr -> neighbour VGCS_ATR_RES call=yard attributes.ciphered attributes.cipher=none
  - expectFlow: [msc-gcr -> msc VGCS_ATR_RES call=drivers attributes.maxTalk=10000]
  - expectFlow:
      - neighbour-vlr -> neighbour ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber=49183590020000
      - neighbour-vlr -> neighbour ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber=49183590020001
  - expect: { foreman: talking, anna: talking }

  # A TMSI comes after the highest that the VLR has been told of.
  - inject: msc -> msc-vlr VLR_RESTORE subscribers.imsi=998 subscribers.sequence=1 subscribers.tmsi=4000000000
  - wait: 20ms
  - inject: hlr -> msc-vlr UPDATE_LOCATION_ACK imsi=997 subscriber.imsi=997
  - expectFlow: [msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=997 subscriber.tmsi=4000000001]
