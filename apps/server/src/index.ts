export { issueToken, type RunningServer, type ServerOptions, startServer } from "./server.ts";
