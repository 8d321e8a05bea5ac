name: A caller that has not heard its own call's notification still finds the group channel
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm, timers: { notification: 30s } } }
covers: [CALL-8, NOT-1]
steps:
  - call: { by: driver3, group: 200 }
  - release: driver3
  - expectFlow: [south-1 -> driver3 CHANNEL_RELEASE groupChannel.channel]
  - expect: { driver3: { state: listening, uplink: free } }
