name: With two fleets a group message is still one broadcast in each cell
topology: ../../topologies/awkward.yaml
covers: [SMS-3]
steps:
  - call: { by: deputy, group: 299 }
  - expect: { deputy: talking, chief: listening, sleeper: listening }
  - sms: { by: desk, to: alarm, text: Stop }
  - expect: { deputy: { inbox: [Stop] }, chief: { inbox: [Stop] }, sleeper: { inbox: [Stop] } }
