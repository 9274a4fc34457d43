// The long run: npm run simulate -- [DAYS] [SEED]
import { addDays } from "@/lib/market/periods";
import { startScratchDatabase } from "../scratch-database";
import { simulate } from "./simulate";

const [days = 28, seed = Date.now() % 1_000_000] = process.argv.slice(2).map(Number);

for (const [index, clockChange] of ["2026-03-29", "2026-10-25"].entries()) {
  const count = Math.ceil(days / 2);
  const firstDay = addDays(clockChange, -Math.floor(count / 2));
  console.error(`Seed ${seed}: ${count} days from ${firstDay}…`);
  const database = await startScratchDatabase();
  console.log(await simulate(seed + index, firstDay, count).finally(database.stop));
}
