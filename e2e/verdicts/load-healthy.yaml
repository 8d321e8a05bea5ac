# A second in which somebody talks throughout has no latency sample. No answer is late or missing, so the run passes.
topology: ../topologies/three-msc.yaml
calls: [drivers]
duration: 12s
presses: { rate: 10/s, hold: 3s }
surge: { times: 3, after: 2s, for: 3s }
thresholds: { settled: { p99: 300ms }, unanswered: 0, recovery: 5s }
