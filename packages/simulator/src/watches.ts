import type { HostedElement } from "./hosted-element";
import type { Observers } from "./observers";

interface Watch {
  watchers: number;
  /** The view that observers were last given, as JSON, since an element may go on changing what it returned. */
  told?: string;
}

/** Tells observers when a watched view changes. */
export class Watches {
  private readonly watched = new Map<HostedElement, Map<string, Watch>>();

  constructor(private readonly observers: Observers) {}

  add(hosted: HostedElement, subject: string): () => void {
    const subjects = this.watched.get(hosted) ?? new Map<string, Watch>();
    const watch = subjects.get(subject) ?? { watchers: 0 };
    this.watched.set(hosted, subjects.set(subject, watch));
    watch.watchers++;
    if (this.observers.wantsViews) this.tell(hosted, subject, watch);
    return () => {
      if (--watch.watchers === 0) subjects.delete(subject);
    };
  }

  refresh(hosted: HostedElement): void {
    if (!this.observers.wantsViews) return;
    for (const [subject, watch] of this.watched.get(hosted) ?? []) this.tell(hosted, subject, watch);
  }

  private tell(hosted: HostedElement, subject: string, watch: Watch): void {
    const view = hosted.view(subject);
    const text = JSON.stringify(view);
    if (text === watch.told) return;
    watch.told = text;
    for (const observer of this.observers.all) observer.view?.({ element: hosted.name, subject }, view);
  }
}
