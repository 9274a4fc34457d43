"use client";

import clsx from "clsx";
import { type ComponentProps, type ReactNode, useState } from "react";
import { formatDay } from "@/lib/i18n/format";
import { isMarketDay } from "@/lib/market/periods";

interface DateInputProps extends Omit<ComponentProps<"input">, "type"> {
  type?: "date" | "datetime-local";
  /** What an uncontrolled box holds, when its owner also sets it. */
  shown?: string;
}

/** A browser may write dates month first. At rest the portal's way covers it, so that no page shows both. */
export function DateInput({ type = "date", shown, className, onChange, ...props }: DateInputProps): ReactNode {
  const [typed, setTyped] = useState(props.defaultValue);
  const [day, time] = String(shown ?? props.value ?? typed ?? "").split("T");
  return (
    <span className={clsx("relative flex", className)}>
      <input
        {...props}
        type={type}
        className={clsx("control peer h-8 w-full", isMarketDay(day) && "not-focus-within:!text-transparent")}
        onChange={(event) => {
          setTyped(event.target.value);
          onChange?.(event);
        }}
      />
      {isMarketDay(day) && (
        <span aria-hidden className="pointer-events-none absolute top-1.5 left-3 text-sm peer-focus-within:hidden">
          {formatDay(day)} {time}
        </span>
      )}
    </span>
  );
}
