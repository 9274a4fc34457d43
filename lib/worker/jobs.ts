import { mailJob } from "@/lib/notifications/mail";
import type { Job } from "./queue";

/** Each kind runs in a lane of its own, so none can delay another, or a result. */
export const JOBS: Job<never>[] = [mailJob];
