import { defineConfig } from 'vite';
import { aliases } from '../../../scripts/aliases.ts';

export default defineConfig({ resolve: { alias: aliases } });
