// `docroute build` puts the data of the tool that it builds in this file's place, in the order of routes.ts.
import type { PackedApp } from "./packed.ts";

export const PACKED_APPS: readonly PackedApp[] = [];
