name: A relay passes the mute setting on to its talker, and to the next one (figure 5b)
topology: ../../topologies/control-room.yaml
covers: [DIS-4, DIS-5, DIS-8]
steps:
  - call: { by: driver3, group: 200 }
  # The caller is on a dedicated channel, where nobody is muted.
  - expect: { driver3: { state: talking, channel: dedicated, muted: false } }
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - dtmf: { by: controller, digits: "0*" }
  - speak: { by: controller, for: 900ms }
  - expect: { driver3: { muted: false, hears: [controller] } }
  - release: driver3
  - expect: { driver4: { uplink: free } }
  - press: driver4
  - expect: { driver4: { state: talking, muted: true, hears: [] } }

  - dtmf: { by: controller, digits: "1*" }
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING stateAttributes.downlinkAttached=true
      - south -> south-1 SET_PARAMETER downlinkAttached=true
      - south-1 -> driver4 SET_PARAMETER downlinkAttached=true
  - expect: { driver4: { muted: false } }

  - press: { by: guard, priority: emergency }
  - expectFlow: [south-1 -> guard SET_PARAMETER downlinkAttached=true]
  - dtmf: { by: controller, digits: "0*" }
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING stateAttributes.downlinkAttached=false
      - south -> south-1 SET_PARAMETER downlinkAttached=false
      - south-1 -> guard SET_PARAMETER downlinkAttached=false
  - expect: { guard: { state: talking, muted: true }, driver4: { state: listening, muted: false } }
