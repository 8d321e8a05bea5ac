name: Short messages and a telephone call cross the real BSC in both directions
topology: topology.yaml
steps:
  - sms: { by: sam, to: nora, text: Signal 12 is dark }
  - expect: { nora: { inbox: [Signal 12 is dark] }, sam: idle }
  - sms: { by: nora, to: sue, text: Wait at the platform }
  - expect: { sue: { state: idle, inbox: [Wait at the platform] } }

  - dial: { by: nora, to: sam }
  - expect: { sam: { paged: call } }
  - answer: sam
  - expect: { nora: dedicated, sam: dedicated }
  - together: [speak: { by: nora, for: 3s }, speak: { by: sam, for: 3s }]
  - expect: { nora: { hears: [sam] }, sam: { hears: [nora] } }
  - hangUp: nora
  - expect: { nora: idle, sam: idle }
