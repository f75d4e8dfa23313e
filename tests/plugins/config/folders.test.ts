import assert from "node:assert/strict";
import { test } from "node:test";
import { userFolders } from "../../../src/plugins/config/user_folders.ts";

test("each system has its folder for the user's settings, and XDG_CONFIG_HOME overrides it", () => {
  const env = { HOME: "/h", APPDATA: "C:\\a" };
  assert.deepEqual(userFolders(env, "linux"), ["/h/.config"]);
  assert.deepEqual(userFolders(env, "darwin"), ["/h/.config", "/h/Library/Application Support"]);
  assert.deepEqual(userFolders(env, "windows"), ["C:\\a"]);
  assert.deepEqual(userFolders({ ...env, XDG_CONFIG_HOME: "D:\\x" }, "windows"), ["D:\\x"]);
  assert.deepEqual(userFolders({ ...env, XDG_CONFIG_HOME: "relative" }, "linux"), ["/h/.config"]);
  assert.deepEqual(userFolders({}, "linux"), []);
});
