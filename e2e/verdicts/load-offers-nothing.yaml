# No press falls due in so short a run. It has measured nothing, and ends with exit code 3.
topology: ../topologies/three-msc.yaml
calls: [drivers]
duration: 2s
presses: { rate: 1/min }
