/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // `npm test` checks types once, before it builds.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["@node-rs/argon2", "postgres", "pino", "nodemailer", "prom-client", "rate-limiter-flexible"],
  // Server code is left unminified so that a logged stack names its functions.
  experimental: { serverActions: { bodySizeLimit: "32mb" }, serverMinification: false },
};

export default config;
