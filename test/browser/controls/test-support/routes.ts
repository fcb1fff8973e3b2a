// How a person works each kind of control. In every kit the gated control is called "Beta".

const press = (name) => ({ press: name });
const hover = (name) => ({ hover: name });
/** Text that comes with no key, as from a phone's keyboard. */
const compose = (text) => ({ compose: text });

const select = {
  pointer: [press('Alpha'), press('Beta')],
  keys: [['Tab', 'ArrowDown', 'ArrowDown', 'Enter']],
};
const nativeSelect = {
  pointer: [press('Alpha'), 'ArrowDown', 'Enter'],
  keys: [
    ['Tab', 'ArrowDown'],
    ['Tab', 'b'],
  ],
};
const button = {
  pointer: [press('Beta')],
  keys: [
    ['Tab', 'Enter'],
    ['Tab', 'Space'],
  ],
};
const radio = { pointer: [press('Beta')], keys: [['Tab', 'ArrowDown']] };

/** Controls that keep their focus when denied, and give the reason. */
const FOCUSABLE = {
  button,
  trigger: button,
  hoverTrigger: { ...button, hover: [hover('Beta')] },
  link: { pointer: [press('Beta')], keys: [['Tab', 'Enter']] },
  checkbox: { pointer: [press('Beta')], keys: [['Tab', 'Space']] },
  text: { pointer: [press('Beta'), compose('x')], keys: [['Tab', 'x']] },
  slider: {
    pointer: [press('Beta')],
    keys: [
      ['Tab', 'ArrowRight'],
      ['Tab', 'End'],
    ],
  },
  select,
  combobox: select,
  nativeSelect,
  radioGroup: radio,
};

/** Controls that their parent drives, and their kit disables. */
const ITEMS = {
  option: select,
  nativeOption: nativeSelect,
  radio,
  tab: {
    pointer: [press('Beta')],
    keys: [
      ['Tab', 'ArrowRight', 'Enter'],
      ['Tab', 'End', 'Enter'],
    ],
  },
  menuItem: {
    pointer: [press('More'), press('Beta')],
    keys: [['Tab', 'Enter', 'ArrowDown', 'End', 'Enter']],
  },
  submenu: {
    pointer: [press('More'), press('Beta')],
    hover: [press('More'), hover('Beta')],
    keys: [['Tab', 'Enter', 'ArrowDown', 'End', 'ArrowRight']],
  },
};

/** A control's name begins with its kind, after "hidden" if it is under `Can`. */
export function routesOf(name, moreKeys = []) {
  const isHidden = name.startsWith('hidden ');
  const kind = name.split(' ')[isHidden ? 1 : 0];
  const { pointer, hover: hovering, keys } = FOCUSABLE[kind] ?? ITEMS[kind];
  return {
    staysFocusable: !isHidden && kind in FOCUSABLE,
    routes: [
      { by: 'mouse', steps: pointer },
      { by: 'touch', steps: pointer },
      ...(hovering ? [{ by: 'mouse', steps: hovering }] : []),
      ...[...keys, ...moreKeys].map((steps) => ({ by: 'keyboard', steps })),
    ],
  };
}
