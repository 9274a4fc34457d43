import "./globals.css";
import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { WakeControls } from "@/components/shell/wake-controls";
import { LocaleProvider } from "@/components/ui/locale";
import { getT } from "@/lib/web/page";

export const dynamic = "force-dynamic";

export const metadata: Metadata = { title: { default: "desvios", template: "%s · desvios" }, icons: "/icon.svg" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { locale } = await getT();
  const theme = (await cookies()).get("theme")?.value;
  return (
    <html lang={locale} data-theme={theme} className={`${GeistSans.variable} ${GeistMono.variable}`}>
      <body>
        <LocaleProvider locale={locale}>
          <WakeControls>
            <Shell>{children}</Shell>
          </WakeControls>
        </LocaleProvider>
      </body>
    </html>
  );
}
