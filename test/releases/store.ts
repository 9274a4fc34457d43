// Stores the demo as this release's database: npm run db:fixture
import { createWriteStream } from "node:fs";
import path from "node:path";
import { db } from "@/db/client";
import { generatedSecrets } from "@/db/schema/runtime";
import { writeBackup } from "@/lib/backup/write-backup";
import { seedDemo } from "@/lib/demo/seed-demo";
import { packageRoot } from "@/lib/runtime/package-root";
import manifest from "@/package.json";
import { at } from "../market";
import { startScratchDatabase } from "../scratch-database";

const file = path.join(packageRoot(), "test", "releases", `${manifest.version}.gz`);
const database = await startScratchDatabase();
try {
  await seedDemo({ at: at("2026-10-26T00:10:00+01:00"), empty: false });
  await db().delete(generatedSecrets);
  const { rows } = await writeBackup(createWriteStream(file));
  console.error(`${rows} rows written to ${file}`);
} finally {
  await database.stop();
}
