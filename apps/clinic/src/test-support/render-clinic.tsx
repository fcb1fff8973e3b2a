import { configure, screen } from '@testing-library/react';
import { renderAs } from 'rolecall/testing';
import { totalaba } from 'rolecall/totalaba';
import { vi } from 'vitest';
import { ClinicApp, type ClinicAppProps } from '../clinic-app.tsx';
import { TODAY } from './server.ts';

configure({ asyncUtilTimeout: 15_000 });

// Mantine needs these, and jsdom lacks them.
vi.stubGlobal('matchMedia', () => ({
  matches: false,
  addEventListener() {},
  removeEventListener() {},
}));
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);

export function clinicAt(path: string, props: ClinicAppProps = {}) {
  return <ClinicApp path={path} today={TODAY} show="screen" {...props} />;
}

export function renderClinic(
  user: Parameters<typeof renderAs>[1],
  path: string,
  props?: ClinicAppProps,
) {
  return renderAs(totalaba, user, clinicAt(path, props));
}

/** An input, by its label with or without the mark of a required field. */
export function input(label: string) {
  return screen.getByLabelText<HTMLInputElement>(new RegExp(`^${label}( \\*)?$`));
}

export function textsOf(selector: string, within: ParentNode = document) {
  return Array.from(within.querySelectorAll(selector), ({ textContent }) => textContent);
}
