/**
 * Node.js reads these only as it starts. In a rush the offers that wait for the database outlive the default young
 * generation, and copying them takes a sixth of the web server's time.
 */
export const WEB_NODE_FLAGS = ["--max-semi-space-size=64"];
