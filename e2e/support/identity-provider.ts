import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

const CLIENT = { id: "desvios", secret: "a secret for the test" };

/** A small OpenID provider on loopback. It checks the client's secret and PKCE, and vouches for `person`. */
export class IdentityProvider {
  person: { sub: string; email: string; email_verified: boolean } | null = null;
  private issuer = "";
  private readonly keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
  private readonly grants = new Map<string, URLSearchParams>();

  private readonly server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "", this.issuer);
    if (pathname === "/authorize") {
      const code = randomUUID();
      this.grants.set(code, query);
      const back = new URLSearchParams({ code, state: query.get("state") ?? "" });
      return response.writeHead(302, { location: `${query.get("redirect_uri")}?${back}` }).end();
    }
    const body =
      pathname === "/token"
        ? this.redeem(new URLSearchParams(await text(request)), request.headers.authorization)
        : pathname === "/keys"
          ? { keys: [this.keys.publicKey.export({ format: "jwk" })] }
          : this.discovery();
    response.writeHead(body ? 200 : 400, { "content-type": "application/json" });
    response.end(JSON.stringify(body ?? { error: "invalid_grant" }));
  });

  /** Returns the portal's environment for it. */
  async start() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.issuer = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return { OIDC_ISSUER: this.issuer, OIDC_CLIENT_ID: CLIENT.id, OIDC_CLIENT_SECRET: CLIENT.secret };
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }

  private discovery() {
    const { issuer } = this;
    return {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
    };
  }

  private redeem(form: URLSearchParams, authorization = "") {
    const grant = this.grants.get(form.get("code") ?? "");
    const challenge = createHash("sha256")
      .update(form.get("code_verifier") ?? "")
      .digest("base64url");
    const client = decodeURIComponent(atob(authorization.replace("Basic ", "")).replaceAll("+", " "));
    if (grant?.get("code_challenge") !== challenge || client !== `${CLIENT.id}:${CLIENT.secret}`) return null;

    const iat = Math.floor(Date.now() / 1000);
    const claims = { iss: this.issuer, aud: CLIENT.id, iat, exp: iat + 300, nonce: grant.get("nonce"), ...this.person };
    const signed = [{ alg: "RS256" }, claims]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
      .join(".");
    const signature = sign("sha256", Buffer.from(signed), this.keys.privateKey).toString("base64url");
    return { access_token: randomUUID(), token_type: "Bearer", id_token: `${signed}.${signature}` };
  }
}
