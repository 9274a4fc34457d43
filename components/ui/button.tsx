import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "border-accent bg-accent text-on-accent hover:opacity-90",
  secondary: "border-line bg-surface text-ink shadow-xs hover:bg-sunken",
  danger: "border-danger/40 bg-surface text-danger hover:bg-danger-soft",
  ghost: "border-transparent text-muted hover:bg-sunken hover:text-ink",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
}

export function buttonClass({ variant = "secondary", small }: ButtonLook = {}, className?: string): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap print:hidden",
    "disabled:pointer-events-none disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0",
    small ? "h-7 min-w-7 px-1.5 text-xs" : "h-8 min-w-8 px-3",
    VARIANTS[variant],
    className,
  );
}

export function Button({ variant, small, className, ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button type="button" className={buttonClass({ variant, small }, className)} {...props} />;
}

export function LinkButton({
  variant,
  small,
  className,
  ...props
}: ButtonLook & ComponentProps<typeof Link>): ReactNode {
  return <Link className={buttonClass({ variant, small }, className)} {...props} />;
}
