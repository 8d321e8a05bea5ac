name: Three seconds of contention
topology: topology.yaml
duration: 3s
presses: { rate: 20/s, hold: 40ms }
thresholds:
  unanswered: 0
