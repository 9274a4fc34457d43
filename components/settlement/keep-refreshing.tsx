"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition } from "react";

const PAUSE_MS = 1000;

/** A run's progress is not audited, so the shell would not refresh for it. One refresh waits for the one before. */
export function KeepRefreshing(): null {
  const router = useRouter();
  const [refreshing, start] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => start(() => router.refresh()), PAUSE_MS);
    return () => clearInterval(timer);
  }, [refreshing, router]);
  return null;
}
