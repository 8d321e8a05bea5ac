import { isForeign } from "@vgcs/runtime";
import type { Subject, Testbed } from "@vgcs/testbed";

/** Keeps a testbed watching a set of subjects that changes. */
export class Watches {
  private readonly watched = new Map<string, Promise<(() => void) | undefined>>();

  constructor(private readonly testbed: Testbed) {}

  /** Resolves when the views of these are current. It does not reject: a testbed's failure is noticed elsewhere. */
  async only(subjects: readonly Subject[]): Promise<void> {
    const { testbed, watched } = this;
    const wanted = new Map(subjects.map((one) => [`${one.element} ${one.subject}`, one]));
    for (const [key, watching] of watched) {
      if (wanted.has(key)) continue;
      watched.delete(key);
      void watching.then((release) => release?.());
    }
    for (const [key, subject] of wanted) {
      if (watched.has(key) || isForeign(testbed.plan, subject.element)) continue;
      watched.set(
        key,
        testbed.watch([subject]).catch(() => undefined),
      );
    }
    await Promise.all(watched.values());
  }
}
