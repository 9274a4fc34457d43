-- The one market clock: the database's own, plus an offset that only a demo can have.
-- PL/pgSQL keeps its plan between calls, where an SQL function would be planned on each.
CREATE FUNCTION market_now() RETURNS bigint LANGUAGE plpgsql VOLATILE AS $$
BEGIN
  RETURN floor(extract(epoch FROM clock_timestamp()) * 1000)::bigint + coalesce((SELECT clock_offset_ms FROM market), 0);
END
$$;
--> statement-breakpoint
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;
--> statement-breakpoint
DO $$
DECLARE
  guarded text;
BEGIN
  FOR guarded IN SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND tablename IN (
    'audit_entries',
    'application_submissions',
    'enablement_events',
    'claim_events',
    'parameter_sets',
    'receipts',
    'offers',
    'settlement_runs', 'statements', 'statement_lines', 'compliance_breaches', 'settlement_adjustments', 'penalty_waivers',
    'result_units',
    'results'
  ) LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()',
      guarded
    );
  END LOOP;
END
$$;
