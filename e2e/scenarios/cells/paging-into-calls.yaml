# 11.3.1.3 c: a paging goes out in every cell, on the common channel and in the calls of the subscriber's groups.
name: A paging reaches the calls that the subscriber may be in
topology: ../../topologies/one-msc.yaml
covers: [NOT-5]
steps:
  - call: { by: cleo, group: 200 }
  - expect: { cleo: { state: talking, channel: dedicated }, ben: listening, anna: { call: drivers } }
  - dial: { by: visitor, to: ben }
  - expectFlow:
      - home -> next PAGING_REQUEST imsi=ben reason=call priority=1
      - home -> here PAGING_REQUEST imsi=ben
      - home -> here NOTIFICATION_FACCH group=drivers paging.imsi=ben paging.reason=call paging.priority=1
  - expect: { ben: { state: listening, paged: call }, anna: { paged: none }, cleo: { paged: none } }
  - expectNo: [home -> visitor NOTIFICATION_FACCH paging]
    for: 100ms
  - answer: ben
  - expectFlow: [home -> msc PAGING_RESPONSE cell=here]
  - expect: { ben: { state: dedicated, paged: none }, visitor: dedicated }
