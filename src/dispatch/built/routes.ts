// `docroute build` puts the data of the tool that it builds in this file's place, for each of the tool's routers.
import type { PackedRoutes } from "./packed.ts";

export const PACKED_ROUTES: readonly PackedRoutes[] = [];
