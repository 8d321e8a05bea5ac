name: A talker under the real BSC is heard under another MSC, and the reverse
topology: topology.yaml
steps:
  # The caller talks on a dedicated channel.
  - call: { by: sam, group: 200 }
  - expect: { sam: { state: talking, channel: dedicated }, nora: listening, sue: listening }
  - speak: { by: sam, for: 3s }
  - expect: { nora: { hears: [sam] }, sue: { hears: [sam] } }
  - release: sam
  - expect: { nora: { uplink: free, hears: [] }, sam: { uplink: free } }

  - press: nora
  - expect: { nora: talking }
  - speak: { by: nora, for: 3s }
  - expect: { sam: { hears: [nora] }, sue: { hears: [nora] } }
  - release: nora
  - expect: { sue: { uplink: free, hears: [] } }

  - press: sue
  - expect: { sue: { state: talking, channel: group } }
  - speak: { by: sue, for: 3s }
  - expect: { nora: { hears: [sue] }, sam: { hears: [sue] } }
