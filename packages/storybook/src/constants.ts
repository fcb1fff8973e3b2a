export const ADDON_ID = 'rolecall';
export const PANEL_ID = 'rolecall/panel';
export const PARAMETER = 'rolecall';

/** Lists go as JSON text, which Storybook's channel leaves as it is. */
export const EVENTS = {
  /** From the canvas: its gates may have changed. An open panel then asks for them. */
  changed: 'rolecall/changed',
  ask: 'rolecall/ask',
  /** From the canvas: the id of its story, and its gate rows. */
  rows: 'rolecall/rows',
  /** From the panel: the key of the row to outline, if any, and whether to scroll to it. */
  point: 'rolecall/point',
  /** From a compare pane: its report. */
  report: 'rolecall/report',
  /** To a compare pane: what to outline. */
  mark: 'rolecall/mark',
  /** To a compare pane: the keys of the questions to scroll to. */
  reveal: 'rolecall/reveal',
  /** To a frame of the overview, which answers with `visited` once its story is at rest. */
  visit: 'rolecall/visit',
  visited: 'rolecall/visited',
} as const;

/** The query parameter by which a preview knows that it serves `compare` or the `overview`. */
export const PANE_QUERY = 'rolecallPane';

/** The addon's globals. People keep links that hold them, so a name never changes its meaning. */
export const BLANK_GLOBALS = {
  rolecallGroup: '',
  rolecallPersona: '',
  rolecallStatus: '',
  rolecallProfile: '',
  rolecallSettings: '',
  rolecallPermissions: '',
  rolecallCompare: '',
  rolecallBaseline: '',
  rolecallCompareOptions: '',
};

/** A change to the addon's globals. */
export type GlobalsUpdate = Partial<typeof BLANK_GLOBALS>;

/** Globals as they arrive: from a link, which may hold anything, or from a story. */
export type Globals = Readonly<Record<string, unknown>>;
