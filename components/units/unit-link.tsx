import Link from "next/link";
import type { ReactNode } from "react";
import { unitHref } from "@/lib/routes";

export function UnitLink({ code }: { code: string }): ReactNode {
  return (
    <Link href={unitHref(code)} prefetch={false} className="link whitespace-nowrap">
      {code}
    </Link>
  );
}
