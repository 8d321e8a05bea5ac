name: A rising load of turns with speech, set-ups, moves and short messages
topology: ../topologies/ten-thousand.yaml
calls: [line01, line02, line03, line04, line05, line06, line07, line08, line09, line10]
duration: 20s
presses:
  rate: { from: 10/s, to: 100/s }
  hold: 300ms
  priorities: { privileged: 10% }
speech: 25%
setUps: { rate: 2/s, hold: 1s } # the other ten calls
moves: { rate: 50/s }
sms: { rate: 2/s }
thresholds:
  grant: { p99: 300ms }
  preemption: { p99: 500ms }
  setUp: { p99: 2s }
  unanswered: 0
