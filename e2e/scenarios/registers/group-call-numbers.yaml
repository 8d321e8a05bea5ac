name: A VLR gives each group call number to one call at a time, also after its restart
topology: ../../topologies/three-msc.yaml
override:
  mscs: { west: { groupCallNumbers: 2 } }
  groupCalls:
    second: { groupId: 201, areaId: 10001, anchor: north, cells: [n1, w1] }
    third: { groupId: 202, areaId: 10001, anchor: north, cells: [n1, w1] }
  subscribers:
    second-caller: { cell: n1, groups: [201] }
    third-caller: { cell: n1, groups: [202] }
only: virtual
covers: [CALL-3, CALL-6]
steps:
  # Each number is taken until its IAM arrives.
  - delay: { between: [north, west], by: 900ms }
  - call: { by: driver1, group: 200 }
  - expectFlow: [west -> north PREPARE_GROUP_CALL_ACK call=drivers groupCallNumber]
  - kill: west-vlr
  - start: west-vlr
  - expectFlow: [west -> west-vlr VLR_RESTORE numbers.call=10001200]
  - together: [call: { by: second-caller, group: 201 }, call: { by: third-caller, group: 202 }]
  - expectFlow:
      - west-vlr -> west ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber
      - west-vlr -> west ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber=none
      - west -> north PREPARE_GROUP_CALL_ACK cause=noGroupCallNumber
  - expect: { driver1: talking, second-caller: talking, third-caller: talking, driver4: listening }
    within: 5s

  # A number that has been released is not restored.
  - wait: 2s
  - kill: west-vlr
  - start: west-vlr
  - expectFlow: [west -> west-vlr VLR_RESTORE numbers=none]
