# TS 24.008 4.4.4.3. The built-in MSC challenges nobody at a location update, but a real one may.
name: A mobile that registers answers a challenge on the connection of its location update
topology: ../../topologies/three-msc.yaml
only: virtual
steps:
  - delay: { between: [south, south-vlr], by: 300ms }
  - move: { by: driver1, to: s1 }
  - expectFlow: [south-1 -> south LOCATION_UPDATING_REQUEST, south -> south-vlr UPDATE_LOCATION_AREA]
  - inject: south -> south-1 AUTHENTICATION_REQUEST connection=last challenge=000102030405060708090a0b0c0d0e0f
  - expectFlow:
      - south-1 -> driver1 AUTHENTICATION_REQUEST
      - south-1 -> south AUTHENTICATION_RESPONSE
      - south-1 -> driver1 LOCATION_UPDATING_ACCEPT
