import { useEffect, useLayoutEffect } from 'react';

/** A layout effect. React 18 warns of those on the server, where neither kind runs. */
export const useCommitEffect: typeof useEffect =
  typeof window === 'undefined' ? useEffect : useLayoutEffect;
