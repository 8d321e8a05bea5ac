name: "Figure 6: the network releases a talker after maxTalk"
topology: ../../topologies/three-msc.yaml
override: { groupCalls: { drivers: { maxTalk: 400ms } } }
covers: [UP-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: listening, channel: group, cause: released }, driver3: { uplink: free } }
  - press: driver3
  - expect: { driver3: { state: listening, cause: released, uplink: free }, driver1: { uplink: free } }
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand
      - south -> south-1 UPLINK_RELEASE_COMMAND
      - south-1 -> driver3 UPLINK_RELEASE
