import type { Readable } from "node:stream";
import type postgres from "postgres";
import { db } from "@/db/client";
import { applyMigrations, knownMigrations, lockSchema } from "@/db/migrate";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { refuseOtherMode } from "@/lib/runtime/market-mode";
import type { BackupSummary, BodyLine } from "./format";
import { readBackup, refuseAsDamaged } from "./read-backup";
import { dataTables } from "./tables";

const BATCH_CHARACTERS = 4_000_000;
const FILLED_BY_STARTING = ["market", "worker_heartbeats", "generated_secrets"];
const LOCK_FAILURES = ["55P03", "40P01"];

const m = defineMessages({
  inUse: [
    "La base de datos ya contiene datos. Restaure en otra, o sustitúyalos todos con --replace.",
    "The database already holds data. Restore into another, or replace all of it with --replace.",
  ],
});

type Transaction = postgres.TransactionSql;

async function refuseIfInUse(tx: Transaction): Promise<void> {
  for (const table of await dataTables(tx)) {
    if (FILLED_BY_STARTING.includes(table)) continue;
    if ((await tx`select from ${tx(table)} limit 1`).length > 0) refuse(PORTAL_RULES.conflict, m.inUse);
  }
}

/** Takes every table at once or none, and tries again: waiting for them one by one would deadlock with a running portal. */
async function lockTables(tx: Transaction, tables: string[]): Promise<void> {
  for (;;) {
    try {
      await tx.savepoint(async (attempt) => {
        await attempt`set local lock_timeout = '200ms'`;
        await attempt`lock table ${attempt(tables)}`;
        await attempt`set local lock_timeout = 0`;
      });
      return;
    } catch (error) {
      if (!LOCK_FAILURES.includes((error as postgres.PostgresError).code)) throw error;
    }
  }
}

async function dropSchema(tx: Transaction): Promise<void> {
  const tables = [...(await dataTables(tx)), "migrations"];
  await lockTables(tx, tables);
  await tx`drop table ${tx(tables)} cascade`;
  const functions = await tx<{ signature: string }[]>`
    select oid::regprocedure::text as signature from pg_proc
    where pronamespace = current_schema()::regnamespace
      and not exists (select from pg_depend where objid = pg_proc.oid and deptype = 'e')`;
  for (const { signature } of functions) await tx.unsafe(`drop function if exists ${signature} cascade`);
}

async function loadRows(tx: Transaction, body: AsyncIterable<BodyLine>): Promise<number> {
  let [table, batch, characters, loaded, complete] = ["", [] as string[], 0, 0, false];
  async function flush(): Promise<void> {
    if (batch.length === 0) return;
    await tx`
      insert into ${tx(table)} overriding system value
      select * from unnest(array(select jsonb_array_elements_text(${JSON.stringify(batch)}::text::jsonb)::${tx(table)}))`;
    [loaded, batch, characters] = [loaded + batch.length, [], 0];
  }

  for await (const line of body) {
    if (typeof line === "string") {
      batch.push(line);
      characters += line.length;
      if (characters > BATCH_CHARACTERS) await flush();
      continue;
    }
    await flush();
    if ("table" in line) table = line.table;
    else {
      for (const [name, value] of Object.entries(line.sequences))
        await tx`select setval(quote_ident(${name}), ${value})`;
      complete = line.rows === loaded;
    }
  }
  return complete ? loaded : refuseAsDamaged();
}

/** Foreign keys come off while rows go in, so that tables can load in any order; putting them back checks them. */
async function withoutForeignKeys<Value>(tx: Transaction, work: () => Promise<Value>): Promise<Value> {
  const keys = await tx<{ owner: string; name: string; definition: string }[]>`
    select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace`;
  for (const { owner, name } of keys) await tx.unsafe(`alter table ${owner} drop constraint ${name}`);
  const value = await work();
  for (const { owner, name, definition } of keys)
    await tx.unsafe(`alter table ${owner} add constraint ${name} ${definition}`);
  return value;
}

/**
 * Replaces the database's contents with a backup's, in one transaction. A backup of an earlier release is loaded into
 * that release's schema and then migrated.
 */
export async function restoreBackup(source: Readable, { replace = false } = {}): Promise<BackupSummary> {
  const { header, body } = await readBackup(source);
  const itsMigrations = knownMigrations(header.migrations);
  if (header.mode) await refuseOtherMode(header.mode);

  const rows = await db().$client.begin(async (tx) => {
    await lockSchema(tx);
    if (!replace) await refuseIfInUse(tx);
    await dropSchema(tx);
    await applyMigrations(tx, itsMigrations);
    const loaded = await withoutForeignKeys(tx, () => loadRows(tx, body));
    await applyMigrations(tx);
    await tx`analyze ${tx(await dataTables(tx))}`;
    return loaded;
  });
  return { takenAt: header.takenAt, rows };
}
