#!/usr/bin/env node
import { program } from './program.js';

program.parse();
