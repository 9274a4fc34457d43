import type { z } from "zod";
import type { Scope } from "@/db/schema/accounts";
import type { Text, Translate } from "@/lib/i18n/text";
import type { Access, Actor } from "@/lib/verbs/actor";
import type { Verb } from "@/lib/verbs/verb";

export const API_ROOT = "/api/v1";

export type Method = "GET" | "PUT" | "POST" | "DELETE";

/** A request's body as it came. */
export interface Sent {
  bytes: Buffer;
  /** Lower case, without parameters; empty if none was given. */
  mediaType: string;
}

export interface ApiCall<Params, Query, Body> {
  actor: Actor;
  t: Translate;
  params: Params;
  query: Query;
  body: Body;
  sent: Sent;
  /**
   * Runs a verb, and throws its refusal. With an `Idempotency-Key` it shares a transaction with the stored reply,
   * so a write's handler must reach the database through this alone.
   */
  perform<Input, Value>(verb: Verb<Input, Value>, input: Input): Promise<Value>;
}

/** A JSON reply whose status is not the endpoint's usual one. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

export interface Endpoint<
  Params extends z.ZodObject = z.ZodObject,
  Query extends z.ZodObject = z.ZodObject,
  Body extends z.ZodType = z.ZodType,
  Result extends z.ZodType = z.ZodType,
> {
  method: Method;
  /** Under `API_ROOT`, with parameters in braces. */
  path: string;
  summary: Text;
  description?: Text;
  access: Access;
  /** What a token must allow. */
  scope: Scope | null;
  params?: Params;
  query?: Query;
  /** JSON that is checked before the handler runs. */
  body?: Body;
  /** A body that the handler reads for itself from `sent`: JSON of this shape, a file, or either. */
  accepts?: { json?: z.ZodType; files?: readonly string[] };
  reply: Result;
  /** The status of success, if not 200. */
  status?: 201;
  handle(call: ApiCall<z.output<Params>, z.output<Query>, z.output<Body>>): Promise<NoInfer<z.input<Result>> | Reply>;
}

export function defineEndpoint<
  Params extends z.ZodObject,
  Query extends z.ZodObject,
  Body extends z.ZodType,
  Result extends z.ZodType,
>(endpoint: Endpoint<Params, Query, Body, Result>): Endpoint {
  return endpoint;
}
