# 7.2, 7.3: where talkers have dedicated channels, one gets its channel with the key from its challenge, and is never muted.
name: A talker waits on the group channel for a slow VLR, and is then moved once
topology: ../../topologies/one-msc.yaml
override: { network: { talkerChannel: dedicated } }
only: virtual
covers: [UP-12, SEC-1, SMS-9]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, dave: { uplink: free } }
  - delay: { between: [msc, msc-vlr], by: 500ms }
  - press: dave
  - expect: { dave: talking }
  - assign: { by: dave, channel: dedicated }
  - { expectNo: [&move msc -> away ASSIGNMENT_REQUEST], for: 900ms }
  - expectFlow: [msc -> away AUTHENTICATION_REQUEST, msc -> away ASSIGNMENT_REQUEST dedicated cipher]
  - hangUp: controller
  - expectNo: [&set msc -> away SET_PARAMETER]
  - release: dave
  - expect: { dave: { state: listening, uplink: free } }
  - press: dave
  - expectFlow: [msc -> away ASSIGNMENT_REQUEST dedicated cipher]
  - { expectNo: [*set, msc -> away AUTHENTICATION_REQUEST], for: 800ms }
  - { expectNo: [*move], beyond: 1 }

  # A talker that is handed over has a key already.
  - move: { by: dave, to: here }
  - expectFlow: [msc -> home ASSIGNMENT_REQUEST dedicated cipher]
  - { expectNo: [msc -> home SET_PARAMETER, msc -> home CIPHER_MODE_COMMAND], for: 800ms }
  - { expectNo: [msc -> home ASSIGNMENT_REQUEST], beyond: 1 }
