name: A short message to a group call reaches everyone in it
topology: ../topology.yaml
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: listening, clara: listening }

  - sms: { by: shunter, to: mainline, text: Points 7 are frozen } # or to: +49 1835 50 12345200
  - expect:
      anna: { inbox: [Points 7 are frozen] }
      ben: { inbox: [Points 7 are frozen] }
      clara: { inbox: [Points 7 are frozen] }
      control: { inbox: [Points 7 are frozen] }
