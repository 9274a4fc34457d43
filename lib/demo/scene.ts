import type { Instant } from "@/lib/market/periods";

/** Something that happened in the demo's past. The seed plays each scene with the clock at its time. */
export interface Scene {
  at: Instant;
  play(): Promise<void>;
}

/** Scenes between `opensAt`, when the demo's market opened, and `now`, when the visitor arrives. */
export type Story = (times: { opensAt: Instant; now: Instant }) => Scene[];
