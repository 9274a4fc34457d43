import { useMemo, useSyncExternalStore } from "react";
import { z } from "zod";
import { cellKey } from "@/lib/collections";
import { instant } from "@/lib/market/input";
import type { DraftLadders } from "@/lib/market/offer-draft";
import type { Instant } from "@/lib/market/periods";

/** An offer that has been edited and not sent. */
export interface Draft extends DraftLadders {
  unitCode: string;
  periodStart: Instant;
  /** The version that stood when the editing began; 0 for none. */
  replaces: number;
}

/** By `cellKey`. */
export type Drafts = Readonly<Record<string, Draft>>;

const rows = z.array(z.object({ energy: z.string(), price: z.string(), indivisible: z.boolean() }));
const stored = z.array(
  z.object({ unitCode: z.string(), periodStart: instant, replaces: z.number(), up: rows, down: rows }),
);

const NONE: Drafts = {};
const MOST_UNDOS = 200;

/** A person's drafts. They are kept in the browser, so they outlive a reload, a lost connection and an expired sign-in. */
export class DraftStore {
  private drafts: Drafts | null = null;
  private past: Drafts[] = [];
  private future: Drafts[] = [];
  private lastGroup: string | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly storageKey: string) {}

  readonly read = (): Drafts => (this.drafts ??= this.load());

  readonly subscribe = (listener: () => void): (() => void) => {
    if (this.listeners.size === 0) this.drafts = null;
    const fromAnotherTab = (event: StorageEvent): void => {
      if (event.key !== this.storageKey) return;
      this.drafts = null;
      this.forgetHistory();
    };
    this.listeners.add(listener);
    addEventListener("storage", fromAnotherTab);
    return () => {
      this.listeners.delete(listener);
      removeEventListener("storage", fromAnotherTab);
    };
  };

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Sets drafts, or removes those given as `null`. Changes in a row with one `group` are undone together. */
  change(changes: Record<string, Draft | null>, group?: string): void {
    if (group === undefined || group !== this.lastGroup) this.past = [...this.past.slice(-MOST_UNDOS), this.read()];
    this.lastGroup = group;
    this.future = [];
    this.amend(changes);
  }

  /** A change that is not the person's own, and so is no step to undo. */
  amend(changes: Record<string, Draft | null>): void {
    const merged = Object.entries({ ...this.read(), ...changes });
    this.save(Object.fromEntries(merged.filter((entry): entry is [string, Draft] => entry[1] !== null)));
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  forgetHistory(): void {
    [this.past, this.future, this.lastGroup] = [[], [], undefined];
    // A new copy, so that the buttons that show what can be undone are drawn again.
    this.drafts &&= { ...this.drafts };
    for (const listener of this.listeners) listener();
  }

  private travel(from: Drafts[], to: Drafts[]): void {
    const drafts = from.pop();
    if (!drafts) return;
    to.push(this.read());
    this.lastGroup = undefined;
    this.save(drafts);
  }

  private load(): Drafts {
    try {
      return Object.fromEntries(
        stored.parse(JSON.parse(localStorage.getItem(this.storageKey) ?? "[]")).map((draft) => [cellKey(draft), draft]),
      );
    } catch {
      return NONE;
    }
  }

  private save(drafts: Drafts): void {
    this.drafts = drafts;
    try {
      localStorage.setItem(this.storageKey, JSON.stringify(Object.values(drafts)));
    } catch {
      // With storage full or forbidden, drafts last as long as the page.
    }
    for (const listener of this.listeners) listener();
  }
}

const stores = new Map<number, DraftStore>();

function storeOf(userId: number): DraftStore {
  const store = stores.get(userId) ?? new DraftStore(`desvios.drafts.${userId}`);
  stores.set(userId, store);
  return store;
}

export function useDrafts(userId: number): [Drafts, DraftStore] {
  const store = useMemo(() => storeOf(userId), [userId]);
  return [useSyncExternalStore(store.subscribe, store.read, () => NONE), store];
}
