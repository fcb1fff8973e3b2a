import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ClinicTheme } from './clinic-theme.tsx';
import { Site } from './site/site.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ClinicTheme>
      <BrowserRouter>
        <Site />
      </BrowserRouter>
    </ClinicTheme>
  </StrictMode>,
);
