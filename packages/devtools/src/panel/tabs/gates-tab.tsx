import { type MountedGate, type PermissionStore, sessionOf } from '@rolecall/react/internal';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Controller } from '../../controller.ts';
import { GateList } from '../../gates/gate-list.tsx';
import { gatesAround, placesOf } from '../../page/fibers.ts';
import type { AnyProfile } from '../../persona.ts';
import { Icon } from '../../ui/icon.tsx';
import { Highlight } from '../overlay/highlight.tsx';
import { groupsAt, type Picked, Picker } from '../overlay/picker.tsx';
import { XRay } from '../overlay/x-ray.tsx';
import { useGates } from '../use-gates.ts';

interface GatesTabProps {
  controller: Controller;
  store: PermissionStore;
  /** Where to draw over the page. */
  overlay: Element | null;
  isShown: boolean;
  onApply: (profile: AnyProfile) => void;
}

const NO_GATES: readonly MountedGate[] = [];

/** The live list of gates, and the tools that tie it to the page. */
export function GatesTab(props: GatesTabProps): ReactNode {
  const { controller, store, overlay, isShown, onApply } = props;
  const [xRay, setXRay] = useState(false);
  const [picking, setPicking] = useState(false);
  const [pick, setPick] = useState<Picked & { store: PermissionStore }>();
  const [pointedKey, setPointedKey] = useState<string>();
  const pickButton = useRef<HTMLButtonElement>(null);
  const gates = useGates(store, isShown || xRay);
  const mounted = gates?.mounted ?? NO_GATES;
  const picked = pick?.store === store ? pick : undefined;

  const groups = useMemo(() => {
    if (!picked) return gates?.groups ?? [];
    // A change of profile may remove the element. Its questions stay, and are answered again.
    const live = picked.element?.isConnected ? gatesAround(picked.element, mounted) : [];
    return groupsAt(store, live.length > 0 ? live : picked.gates, picked.element);
  }, [store, gates, mounted, picked]);
  const pointed = isShown ? groups.find(({ row }) => row.key === pointedKey) : undefined;

  const endPicking = useCallback(
    (result?: Picked) => {
      setPicking(false);
      if (result) setPick({ ...result, store });
      pickButton.current?.focus();
    },
    [store],
  );

  function reveal(key: string): void {
    const [place] = placesOf(groups.find(({ row }) => row.key === key)?.gates ?? []);
    const nodes = place ? [...place.nodes, place.previous, place.parent] : [];
    nodes.find((node) => node instanceof Element)?.scrollIntoView({ block: 'center' });
  }

  const tools = (
    <>
      <button
        ref={pickButton}
        type="button"
        className="button"
        title="Point at an element to find its gate"
        aria-pressed={picking}
        onClick={() => setPicking(!picking)}
      >
        <Icon name="pick" />
        Pick an element
      </button>
      <button
        type="button"
        className="button"
        title="Mark where hidden content would be"
        aria-pressed={xRay}
        onClick={() => setXRay(!xRay)}
      >
        <Icon name="xray" />
        X-ray
      </button>
    </>
  );
  const banner = (picking || picked) && (
    <div className="banner">
      <Icon name="pick" />
      <output>
        {picking
          ? 'Click an element of the app, or Tab to one and press Enter. Escape cancels.'
          : `${groups.length > 0 ? 'The gate of' : 'No gate governs'} ${picked?.name}.`}
      </output>
      {!picking && (
        <button
          type="button"
          className="button"
          onClick={() => {
            setPick(undefined);
            endPicking();
          }}
        >
          Show all gates
        </button>
      )}
    </div>
  );
  const { policy } = store;
  const session = sessionOf(store.getState());
  return (
    <>
      <GateList
        {...{ policy, tools, banner, onApply }}
        rows={groups.map(({ row }) => row)}
        unfiltered={!!picked}
        onPoint={(row) => setPointedKey(row?.key)}
        onReveal={(row) => reveal(row.key)}
      />
      {overlay &&
        createPortal(
          <>
            {picking && isShown && (
              <Picker {...{ controller, store, mounted }} onEnd={endPicking} />
            )}
            {pointed && !picking && <Highlight gates={pointed.gates} row={pointed.row} />}
            {xRay && (
              <XRay {...{ policy, session, mounted }} onPick={picking ? endPicking : undefined} />
            )}
          </>,
          overlay,
        )}
    </>
  );
}
