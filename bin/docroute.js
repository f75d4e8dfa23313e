#!/usr/bin/env node
import "../dist/tool.js";
