name: A part of a long text that expires behind the first is reported as failed without an attempt
topology: ../../topologies/three-msc.yaml
override: { network: { sms: { validity: 5s } } }
only: virtual
covers: [SMS-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - sms:
      by: visitor
      to: driver2
      text: Ten długi tekst nie mieści się w jednej części, więc jego koniec nigdy nie dotrze do odbiorcy.
  - expectFlow: [north-1 -> visitor RP_DATA, north-1 -> visitor RP_DATA]
    within: 20s
  - expect: { visitor: { report: failed } }

  # Once a later text has arrived, nothing else explains why that part was never tried.
  - leave: driver2
  - sms: { by: visitor, to: driver2, text: Short }
  - expect: { driver2: { inbox: [Short] } }
