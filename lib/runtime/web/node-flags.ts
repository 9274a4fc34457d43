/**
 * Node.js reads these only as it starts. With the default young generation, garbage collection takes a sixth of the
 * web server's time in a rush.
 */
export const WEB_NODE_FLAGS = ["--max-semi-space-size=64"];
