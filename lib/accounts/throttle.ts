import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { db } from "@/db/client";
import { defineMessages } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { MINUTE_MS } from "@/lib/market/periods";
import { hashSecret } from "./secrets";

export const THROTTLED = "THROTTLED";

const m = defineMessages({
  wait: [
    "Demasiados intentos. Espere {minutes, plural, one {# minuto} other {# minutos}}.",
    "Too many attempts. Wait {minutes, plural, one {# minute} other {# minutes}}.",
  ],
});

/** The library speaks node-postgres; this is as much of it as the library uses. */
const storeClient = {
  async query({ text, values }: { text: string; values: (string | number)[] }): Promise<object> {
    const rows = await db().$client.unsafe(text, values);
    return { rows, rowCount: rows.count };
  },
};

/** A count of attempts that all web servers share. It takes its own connection, so never use it inside a verb. */
export class Throttle {
  private readonly limiter: RateLimiterPostgres;

  constructor(name: string, { attempts, minutes }: { attempts: number; minutes: number }) {
    this.limiter = new RateLimiterPostgres({
      storeClient,
      storeType: "client",
      tableName: "throttles",
      tableCreated: true,
      keyPrefix: name,
      points: attempts,
      duration: minutes * 60,
    });
  }

  /** Counted before the attempt is judged, so that attempts made all at once cannot slip past. */
  async spend(key: string): Promise<void> {
    await this.limiter.consume(hashSecret(key)).catch((refused: unknown) => {
      if (!(refused instanceof RateLimiterRes)) throw refused;
      refuse(THROTTLED, m.wait, { minutes: Math.max(1, Math.ceil(refused.msBeforeNext / MINUTE_MS)) });
    });
  }

  async refund(key: string): Promise<void> {
    await this.limiter.reward(hashSecret(key));
  }

  async clear(key: string): Promise<void> {
    await this.limiter.delete(hashSecret(key));
  }
}
