# proto/registers.proto: of two words on where a mobile is, the one with the higher sequence is the newer.
name: The registers keep a subscriber's location against word that is no newer
topology: ../../topologies/two-areas.yaml
only: virtual
covers: [NOT-2]
steps:
  - together: [loseRadio: anna, regainRadio: anna]
  - expectFlow: [msc -> home LOCATION_UPDATING_ACCEPT]
  - inject: hlr -> msc-vlr CANCEL_LOCATION imsi=anna sequence=last
  - wait: 20ms
  - inject: msc -> msc-vlr SEND_INFO_OUT request=7 imsi=anna groupId=200
  - expectFlow: [msc-vlr -> msc COMPLETE_CALL request=7]

  # Another VLR is refused an older update, and the subscriber's own VLR is not.
  - inject: neighbour-vlr -> hlr UPDATE_LOCATION imsi=anna sequence=5
  - expectFlow: [hlr -> neighbour-vlr UPDATE_LOCATION_ACK cause=callControl subscriber=none]
  - inject: msc-vlr -> hlr UPDATE_LOCATION imsi=dave sequence=5
  - expectFlow: [hlr -> msc-vlr UPDATE_LOCATION_ACK imsi=dave cause=none subscriber]
  - inject: msc-vlr -> hlr UPDATE_LOCATION imsi=friend sequence=9000000000000
  - expectFlow: [hlr -> msc-vlr UPDATE_LOCATION_ACK]
  - inject: neighbour-vlr -> hlr UPDATE_LOCATION imsi=friend sequence=9000000000000
  - expectFlow: [hlr -> neighbour-vlr UPDATE_LOCATION_ACK cause=none, hlr -> msc-vlr CANCEL_LOCATION imsi=friend]

  # An answer to an earlier update does not settle a later one, which goes to the HLR again when that is back.
  - delay: { between: [msc-vlr, hlr], by: 300ms }
  - inject: msc -> msc-vlr UPDATE_LOCATION_AREA imsi=999 sequence=5
  - wait: 400ms
  - inject: msc -> msc-vlr UPDATE_LOCATION_AREA imsi=999 sequence=6
  - expectFlow: [msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=999 sequence=5]
  - together: [kill: hlr, heal: [msc-vlr, hlr]]
  - start: hlr
  - expectFlow: [msc-vlr -> hlr UPDATE_LOCATION imsi=999 sequence=6]
