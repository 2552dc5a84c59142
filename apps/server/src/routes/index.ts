import type { Route } from "../http/route.ts";
import { accountRoutes } from "./account.ts";
import { adminRoutes } from "./admin.ts";
import { blobRoutes } from "./blobs.ts";
import { geometryRoutes } from "./geometry.ts";
import { partRoutes } from "./parts.ts";
import { sharingRoutes } from "./sharing.ts";
import { versionRoutes } from "./versions.ts";

export const ROUTE_GROUPS: Readonly<Record<string, readonly Route[]>> = {
  Parts: [...partRoutes, ...blobRoutes],
  Geometry: geometryRoutes,
  Versions: versionRoutes,
  Sharing: sharingRoutes,
  Account: accountRoutes,
  Administration: adminRoutes,
};

export const ROUTES = Object.values(ROUTE_GROUPS).flat();
