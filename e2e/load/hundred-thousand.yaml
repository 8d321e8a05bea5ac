name: 100,000 mobiles contend in 20 calls
topology: ../topologies/ten-thousand.yaml
override:
  subscribers:
    crew01: { count: 5000 }
    crew02: { count: 5000 }
    crew03: { count: 5000 }
    crew04: { count: 5000 }
    crew05: { count: 5000 }
    crew06: { count: 5000 }
    crew07: { count: 5000 }
    crew08: { count: 5000 }
    crew09: { count: 5000 }
    crew10: { count: 5000 }
    crew11: { count: 5000 }
    crew12: { count: 5000 }
    crew13: { count: 5000 }
    crew14: { count: 5000 }
    crew15: { count: 5000 }
    crew16: { count: 5000 }
    crew17: { count: 5000 }
    crew18: { count: 5000 }
    crew19: { count: 5000 }
    crew20: { count: 5000 }
calls: all
duration: 20s
presses:
  rate: 500/s
  hold: 40ms
  priorities: { normal: 95%, privileged: 5% }
bursts: { every: 2s, size: 200 }
sms: { rate: 2/s }
thresholds:
  grant: { p99: 300ms }
  settled: { p99: 300ms }
  unanswered: 0
