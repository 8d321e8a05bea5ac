# 11.5: a relay settles the contention that it can see, and withdraws the request of a BSS that it has lost.
name: A relay forwards one of two equal requests, and keeps each request apart until the anchor has answered
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-2, UP-4, UP-6, CALL-12]
override: { network: { timers: { linkLoss: 100s } } }
steps:
  - dial: { by: controller, to: drivers }
  - expect: { driver3: { uplink: free }, driver5: { uplink: free }, foreman: { uplink: free } }
  - delay: { between: [north, south], by: 200ms }
  - delay: { between: [south, south-2], by: 30ms }
  - together: [press: driver3, press: driver5]
  - { expectFlow: [south -> south-2 UPLINK_REJECT_COMMAND cause=callControl], within: 100ms }
  - expectFlow: [south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE]
  - { expectNo: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest, south -> south-2 UPLINK_SEIZED_COMMAND], beyond: 1 }
  - expectNo: [south -> south-1 UPLINK_SEIZED_COMMAND]
  - release: driver3
  - { expect: { driver2: { uplink: free }, driver5: { uplink: free } } }

  # The anchor's refusal goes to the BSS that asked.
  - together: [press: driver2, press: driver3]
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand cause=callControl
      - south -> south-1 UPLINK_REJECT_COMMAND cause=callControl
  - expectNo: [south -> south-2 UPLINK_REJECT_COMMAND]
  - release: driver2
  - expect: { driver3: { uplink: free }, driver5: { uplink: free } }
  - wait: 1s

  # The loss of another BSS leaves the request standing.
  - delay: { between: [north, south], by: 400ms }
  - press: driver3
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest]
  - kill: south-2
  - start: south-2
  - expectFlow: [south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE]
  - expectNo: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication, south -> north PROCESS_GROUP_CALL_SIGNALLING noCell]
  - expectFlow: [south -> south-2 VGCS_SETUP, south -> south-2 UPLINK_SEIZED_COMMAND, south -> south-2 VGCS_ADDITIONAL_INFO talkerInfo="Train 815"]
  - release: driver3
  - expect: { driver2: { uplink: free }, driver5: { state: listening, uplink: free } }
  - wait: 1s

  # A BSS that has restarted knows nothing of its former request.
  - delay: { between: [north, south], by: 800ms }
  - press: driver5
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest]
  - kill: south-2
  - start: south-2
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication cause=equipmentFailure
  - expectFlow: [south -> south-1 UPLINK_RELEASE_COMMAND]
  - { expectNo: [south -> any UPLINK_REQUEST_ACKNOWLEDGE, south -> any UPLINK_SEIZED_COMMAND], for: 2s }
  - expect: { driver2: { uplink: free }, driver3: { uplink: free } }
