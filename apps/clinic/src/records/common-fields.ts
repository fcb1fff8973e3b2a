export const name = { field: 'name', label: 'Name', kind: 'text' } as const;
export const description = { field: 'description', label: 'Description', kind: 'text' } as const;
export const code = { field: 'code', label: 'Code', kind: 'text' } as const;
export const phone = { field: 'phone', label: 'Phone', kind: 'phone', optional: true } as const;
export const email = { field: 'email', label: 'Email', kind: 'email', optional: true } as const;
export const date = { field: 'date', label: 'Date', kind: 'date', initial: 'today' } as const;
export const startDate = { ...date, field: 'startDate', label: 'Start date' } as const;
export const endDate = { field: 'endDate', label: 'End date', kind: 'date' } as const;

export const notes = {
  field: 'notes',
  label: 'Notes',
  kind: 'longText',
  optional: true,
  detailOnly: true,
} as const;

export const student = {
  field: 'studentId',
  label: 'Student',
  kind: 'reference',
  to: 'Student',
} as const;

export const staffMember = {
  field: 'staffMemberId',
  label: 'Staff member',
  kind: 'reference',
  to: 'StaffMember',
  initial: 'me',
} as const;

export const procedure = {
  field: 'procedureCodeId',
  label: 'Procedure',
  kind: 'reference',
  to: 'ProcedureCode',
} as const;

export const location = {
  field: 'locationId',
  label: 'Location',
  kind: 'reference',
  to: 'Location',
} as const;

export const address = [
  { field: 'address.street', label: 'Street', kind: 'text', optional: true, detailOnly: true },
  { field: 'address.city', label: 'City', kind: 'text', optional: true },
  { field: 'address.state', label: 'State', kind: 'text', optional: true, detailOnly: true },
  {
    field: 'address.postalCode',
    label: 'ZIP code',
    kind: 'text',
    optional: true,
    detailOnly: true,
  },
] as const;

/** A choice whose values are their own labels. */
export function oneOf(...values: string[]): { kind: 'choice'; options: Record<string, string> } {
  return { kind: 'choice', options: Object.fromEntries(values.map((value) => [value, value])) };
}
