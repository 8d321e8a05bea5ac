# 7.3: a caller's channel is ciphered before CONNECT, also where the relay's GCR has not said that the call is ciphered.
name: A relay that learns of a call's ciphering only from the anchor challenges its caller before CONNECT
topology: ../../topologies/two-areas.yaml
override:
  network: { authentication: delayed }
  groupCalls: { drivers: { ciphered: true } }
  subscribers: { rita: { cell: border, groups: [200] } }
only: virtual
covers: [SEC-3]
steps:
  - delay: { between: [neighbour, neighbour-gcr], by: 100ms }
  - call: { by: rita, group: 200 }
  - expectFlow: [neighbour -> neighbour-gcr VGCS_ATR_REQ]
  - inject: neighbour-gcr -> neighbour VGCS_ATR_RES request=last call=drivers attributes.groupId=200 attributes.anchor=msc attributes.priority=3
  - expectFlow:
      - msc -> neighbour ANM
      - neighbour -> abroad AUTHENTICATION_REQUEST
      - neighbour -> abroad CIPHER_MODE_COMMAND
      - neighbour -> abroad CONNECT keyNumber=1
  - expect: { rita: talking }
  - { expectNo: [neighbour -> abroad CONNECT, neighbour -> abroad AUTHENTICATION_REQUEST], beyond: 1 }

  # The link is the anchor's to answer, and CONNECT goes out once.
  - inject: msc -> neighbour ANM circuit=last
  - expectNo: [neighbour -> abroad CONNECT]
