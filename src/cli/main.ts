import { router } from "./router.ts";

await router.main();
