/** A host's timers, moved by the test. */
export class TestClock {
  time = 0;
  timers = [];
  drops = [];

  now = () => this.time;
  drop = (reason) => void this.drops.push(reason);
  after = (delay, task) => {
    const timer = { due: this.time + delay, task };
    this.timers.push(timer);
    return { cancel: () => void (this.timers = this.timers.filter((other) => other !== timer)) };
  };

  run(length) {
    const end = this.time + length;
    for (let next = this.next(); next && next.due <= end; next = this.next()) {
      this.timers.shift();
      this.time = Math.max(this.time, next.due);
      next.task();
    }
    this.time = end;
  }

  /** Time passes and no timer fires, as in a process that is not scheduled. */
  stall(length) {
    this.time += length;
  }

  next() {
    return this.timers.sort((one, other) => one.due - other.due)[0];
  }
}
