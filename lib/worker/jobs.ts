import { mailJob } from "@/lib/notifications/mail";
import { settlementJob } from "@/lib/settlement/settlement-job";
import type { Job } from "./queue";

/** Each kind runs in a lane of its own, so none can delay another, or a result. */
export const JOBS: Job<never>[] = [mailJob, settlementJob];
