# 42.068 7.9: a dispatcher's further calls wait. Its telephone has room for 32.
name: A dispatcher with 32 calls is busy, and can dial no other
topology: ../../topologies/one-msc.yaml
override: { subscribers: { caller: { cell: yonder, count: 32 } } }
only: virtual
steps:
  - dial: { by: caller-1, to: controller }
  - expect: { controller: connected }
  - together:
      - dial: { by: caller-2, to: controller }
      - dial: { by: caller-3, to: controller }
      - dial: { by: caller-4, to: controller }
      - dial: { by: caller-5, to: controller }
      - dial: { by: caller-6, to: controller }
      - dial: { by: caller-7, to: controller }
      - dial: { by: caller-8, to: controller }
      - dial: { by: caller-9, to: controller }
      - dial: { by: caller-10, to: controller }
      - dial: { by: caller-11, to: controller }
      - dial: { by: caller-12, to: controller }
      - dial: { by: caller-13, to: controller }
      - dial: { by: caller-14, to: controller }
      - dial: { by: caller-15, to: controller }
      - dial: { by: caller-16, to: controller }
      - dial: { by: caller-17, to: controller }
      - dial: { by: caller-18, to: controller }
      - dial: { by: caller-19, to: controller }
      - dial: { by: caller-20, to: controller }
      - dial: { by: caller-21, to: controller }
      - dial: { by: caller-22, to: controller }
      - dial: { by: caller-23, to: controller }
      - dial: { by: caller-24, to: controller }
      - dial: { by: caller-25, to: controller }
      - dial: { by: caller-26, to: controller }
      - dial: { by: caller-27, to: controller }
      - dial: { by: caller-28, to: controller }
      - dial: { by: caller-29, to: controller }
      - dial: { by: caller-30, to: controller }
      - dial: { by: caller-31, to: controller }
      - dial: { by: caller-32, to: controller }
  - { expectNo: [controller -> msc REL], for: 500ms }
  - dial: { by: visitor, to: controller }
  - expect: { visitor: { state: idle, cause: busy }, caller-32: dedicated }
  - dial: { by: controller, to: drivers }
  - { expect: { controller: { state: connected, cause: congestion }, drivers: none }, for: 200ms }
  # A waiting call that goes away makes room, and leaves no cause.
  - together: [speak: { by: controller, for: 20ms }, loseRadio: caller-2]
  - { expect: { controller: { state: connected, cause: none } }, for: 1500ms }
  - dial: { by: controller, to: drivers }
  - expect: { controller: { state: connected, call: drivers, held: [], waiting: [] } }
