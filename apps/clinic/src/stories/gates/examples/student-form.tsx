import type { FormEvent, ReactNode } from 'react';
import { FormField, useFormAccess } from 'rolecall/react';
import type { Student } from 'rolecall/totalaba';

const FIELDS = [
  ['name', 'Name'],
  ['birthDate', 'Birth date'],
  ['ssn', 'Social Security number'],
] as const;

export function StudentForm(props: {
  student: Student;
  onSave: (patch: Partial<Student>) => void;
}): ReactNode {
  const form = useFormAccess('Student', { record: props.student });

  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const values = Object.fromEntries(new FormData(event.currentTarget)) as Partial<Student>;
    // The patch holds only what changed and may be written.
    if (form.check(values).allowed) props.onSave(form.patch(values));
  }

  return (
    <form onSubmit={save}>
      {FIELDS.map(([name, label]) => (
        <FormField key={name} form={form} name={name}>
          {(field) => (
            <label>
              {label}
              <input name={name} defaultValue={props.student[name]} {...field.props} />
            </label>
          )}
        </FormField>
      ))}
      {form.decision.allowed ? (
        <button type="submit">Save</button>
      ) : (
        <p role="note">{form.decision.reason}</p>
      )}
    </form>
  );
}
