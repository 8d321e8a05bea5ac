# Each message is sent, but no trace could hold these lines. Each is bad input.
name: expectNo on routes that cannot exist
topology: ../topologies/three-msc.yaml
steps:
  - call: { by: driver1, group: 200 }
  - expectNo:
      - driver1 -> north SETUP # traced hop by hop
      - north -> driver1 CONNECT
      - north-1 -> guard UPLINK_BUSY # a broadcast goes to the cell's name
      - north -> south-1 VGCS_ASSIGNMENT_REQUEST # no link
      - north-1 -> north VGCS_ASSIGNMENT_REQUEST # wrong direction
