import autocannon from "autocannon";

process.once("message", ({ requests, ...options }) => {
  // Each connection sends its own share, as each participant sends its own units.
  let connection = 0;
  function setupClient(client) {
    const own = connection++ % requests.length;
    client.setRequests(requests.filter((_, index) => index % options.connections === own));
  }
  const load = autocannon({ ...options, setupClient }, (_, result) => process.send(result, () => process.exit()));
  process.once("message", () => load.stop());
});
process.once("disconnect", () => process.exit());
