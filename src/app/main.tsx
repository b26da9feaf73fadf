import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followOtherTabs } from '../storage/changes';
// Copies the page while it is still empty.
import '../ui/state/own-page';
import { App } from './App';
import { ICON_URL } from './icon';
import './styles/index.css';

// Nothing here uses the network, so being offline must not pause it, and a retry would change nothing.
const local = { networkMode: 'always', retry: false } as const;
const queryClient = new QueryClient({
  defaultOptions: { queries: { ...local, staleTime: Infinity, structuralSharing: false }, mutations: local },
});

followOtherTabs(queryClient);
document.querySelector('link[rel=icon]')?.setAttribute('href', ICON_URL);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
