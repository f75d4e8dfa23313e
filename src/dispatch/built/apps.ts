// `docroute build` puts the apps of the tool that it builds in this file's place.
import type { PackedApp } from "./packed.ts";

export const PACKED_APPS: readonly PackedApp[] = [];
