import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { aliases } from '../../scripts/aliases.ts';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: aliases, dedupe: ['react', 'react-dom'] },
});
