import type { z } from "zod";
import type { Scope } from "@/db/schema/accounts";
import type { Text, Translate } from "@/lib/i18n/text";
import type { Access, Actor } from "@/lib/verbs/actor";
import type { Verb } from "@/lib/verbs/verb";
import { fileHeaders } from "@/lib/web/file-headers";

export const API_ROOT = "/api/v1";

export type Method = "GET" | "PUT" | "POST" | "DELETE";

/**
 * Runs a verb, and throws its refusal. With an `Idempotency-Key` it shares a transaction with the stored reply,
 * so a write's handler must reach the database through this alone, unless it is `repeatable`.
 */
export type Perform = <Input, Value>(verb: Verb<Input, Value>, input: Input) => Promise<Value>;

export interface ApiCall<Params, Query, Body> {
  actor: Actor;
  t: Translate;
  params: Params;
  query: Query;
  body: Body;
  /** The body as it came. */
  sent: Buffer;
  perform: Perform;
  /** Stands for the `Idempotency-Key` and the request together, if there was a key. */
  requestKey: string | null;
}

/** For what is not the endpoint's usual JSON: another status, or a file's bytes. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

export function fileReply(file: { name: string; mediaType: string; content: Uint8Array }): Reply {
  return new Reply(200, file.content, fileHeaders(file));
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
  /** A write that is harmless to repeat, and opens transactions of its own. */
  repeatable?: boolean;
  reply: Result;
  /** The media types of a reply that is a file rather than JSON. */
  produces?: readonly string[];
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
