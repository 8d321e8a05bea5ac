name: Every kind of traffic
topology: topology.yaml
override: { subscribers: { crew: { count: 20 } } }
seed: 7
calls: [drivers]
duration: 3s
presses: { rate: { from: 10/s, to: 20/s }, hold: 40ms, priorities: { privileged: 20% } }
bursts: { every: 1s, size: 6 }
sms: { rate: 2/s }
moves: { rate: 120/min }
setUps: { rate: 2/s, hold: 200ms }
surge: { times: 2, after: 1s, for: 500ms }
thresholds:
  grant: { p99: 300ms }
  unanswered: 0
  recovery: 2s
