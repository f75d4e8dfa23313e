#!/usr/bin/env node
import "../lib/tool.js";
