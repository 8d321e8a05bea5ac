name: A group call reaches both MSC areas, and the uplink changes hands
topology: ../topology.yaml # relative to this file
steps:
  # An action returns at once. An expectation waits until it holds, for 3s unless `within` says otherwise.
  - call: { by: anna, group: 200 }
  - expect:
      mainline: { status: ongoing, cells: [station, bridge, junction, harbour] }
      anna: talking # short for { state: talking }
      clara: { state: listening, uplink: busy }
      shunter: idle

  - release: anna # short for { by: anna }
  # Each cell learns of a change at its own time. Wait for both mobiles, or the "busy" that anna shows
  # in the next expectation could still be that of her own turn.
  - expect: { anna: { uplink: free }, clara: { uplink: free } }

  - press: clara
  - expect: { clara: talking, anna: { state: listening, uplink: busy } }
  # These messages were sent in this order, among others, since the last action.
  - expectFlow:
      - clara -> coast-1 UPLINK_ACCESS
      - coast-1 -> coast UPLINK_REQUEST
      - coast -> city PROCESS_GROUP_CALL_SIGNALLING uplinkRequest
      - city -> city-1 UPLINK_SEIZED_COMMAND

  # Only the caller may end the call, and only while holding the uplink.
  - release: clara
  - expect: { anna: { uplink: free }, clara: { uplink: free } }
  - press: anna
  - expect: { anna: talking, clara: { uplink: busy } }
  - end: anna
  - expect: { mainline: none, anna: idle, clara: idle }
