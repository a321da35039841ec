#!/usr/bin/env node
import { cli } from "./docmend.js";

await cli();
