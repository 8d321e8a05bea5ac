import { dtmfAudio, ToneDetector, framesOf, SILENCE, toneFrame } from "@vgcs/media";
import { TestClock } from "@vgcs/media/testing";
import { Bridge } from "./bridge";

function conference() {
  const clock = new TestClock();
  const out = { everyone: [], dispatchers: [] };
  const bridge = new Bridge(clock, {
    everyone: ({ alaw }) => out.everyone.push(alaw),
    dispatchers: ({ alaw }) => out.dispatchers.push(alaw),
  });
  const seat = () => {
    const party = { heard: [], digits: "", held: false };
    const hear = ({ alaw }) => party.heard.push(alaw);
    const onDigit = (digit) => (party.digits += digit);
    return Object.assign(party, bridge.seat({ present: () => !party.held, hear, onDigit }));
  };
  /** Each source is a function that takes a frame, and its frames. */
  const feed = (...sources) => {
    for (let at = 0; at < sources[0][1].length; at++) {
      for (const [take, frames] of sources) take({ timestamp: clock.time * 8, alaw: frames[at] });
      clock.run(20);
    }
    clock.run(400);
  };
  return { clock, out, bridge, seat, feed, talker: (turn) => (frame) => bridge.talk(turn, frame) };
}

const tone = (hertz, length = 8) => Array.from({ length }, () => toneFrame(hertz));

function tonesOf(frames) {
  const detector = new ToneDetector(new TestClock());
  for (const frame of frames) detector.play(frame);
  return [...detector.tones, ...(detector.grantTone ? ["grant"] : [])];
}

describe("the bridge", () => {
  it("gives listeners every voice, the talker the dispatchers', and a dispatcher all but its own", () => {
    const { out, seat, feed, talker } = conference();
    const [one, two, silent] = [seat(), seat(), seat()];
    one.playGrantTone();
    feed([talker(1), tone(2000)], [talker(2), tone(2100)], [one.speak, tone(3000)], [two.speak, tone(3100)]);
    expect([out.everyone, out.dispatchers, one.heard, two.heard, silent.heard].map(tonesOf)).toEqual([
      [2000, 2100, 3000, 3100],
      [3000, 3100],
      [2000, 2100, 3100, "grant"],
      [2000, 2100, 3000],
      [2000, 2100, 3000, 3100],
    ]);
  });

  it("neither hears nor serves a dispatcher on hold", () => {
    const { out, seat, feed, talker } = conference();
    const held = Object.assign(seat(), { held: true });
    feed([talker(1), tone(2000, 12)], [held.speak, [...tone(3000, 5), ...framesOf(dtmfAudio("9"))]]);
    expect([tonesOf(out.everyone), held.heard, held.digits]).toEqual([[2000], [], ""]);
  });

  it.each([0, 10, 50, 80, 110, 150])("lets no sample of DTMF into the mix, %i samples into a frame", (shift) => {
    const { out, seat, feed } = conference();
    const dispatcher = seat();
    feed([dispatcher.speak, framesOf(Buffer.concat([Buffer.alloc(shift, SILENCE), dtmfAudio("1*")]))]);
    expect([dispatcher.digits, out.everyone]).toEqual(["1*", []]);
  });

  it("leaves a subscriber's tones alone", () => {
    const { out, feed, talker } = conference();
    const frames = framesOf(dtmfAudio("#9"));
    feed([talker(1), frames]);
    expect(out.everyone).toEqual(frames);
  });

  it("finds every digit in a burst that overflows its buffer", () => {
    const { clock, seat } = conference();
    const dispatcher = seat();
    framesOf(dtmfAudio("1*0*#9")).forEach((alaw, at) => dispatcher.speak({ timestamp: at * 160, alaw }));
    clock.run(400);
    expect(dispatcher.digits).toBe("1*0*#9");
  });

  it("puts frames back in order, counts one that is too late, and keeps no timer in silence", () => {
    const { clock, out, bridge } = conference();
    const frames = [2000, 2100, 2200].map(toneFrame);
    for (const at of [1, 0, 2]) bridge.talk(1, { timestamp: at * 160, alaw: frames[at] });
    clock.run(100);
    bridge.talk(1, { timestamp: 160, alaw: frames[1] });
    clock.run(400);
    expect([out.everyone, clock.drops, clock.timers]).toEqual([frames, ["rtpLate"], []]);
  });
});
