# Run this in the lab's folder: npx vgcs load load/busy-hour.yaml
name: 500 mobiles contend for one uplink
topology: ../topology.yaml
override:
  subscribers:
    crew: { count: 500 }
calls: [mainline] # set up before the clock starts
duration: 5s
presses:
  rate: 20/s # random arrivals, whether or not earlier ones were answered
  hold: 40ms
bursts: { every: 1s, size: 20 } # members who press at the same instant
thresholds:
  grant: { p99: 300ms } # TS 42.068 clause 4 f
  unanswered: 0
