// The app's own components. Formloom draws the label, hint and error around each control.
import { useFormStatus, type FieldProps } from "formloom/react";

export function TextBox({ inputProps }: FieldProps) {
  return <input {...inputProps} className="box" />;
}

export function SelectBox({ inputProps, options }: FieldProps) {
  return (
    <select {...inputProps} className="box">
      {options.map(({ text, label }) => (
        <option key={text} value={text}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function SaveBar() {
  const { isDirty, sending } = useFormStatus();
  return (
    <div className="bar">
      <button className="save">Save</button>
      <output>{sending ? "Saving…" : isDirty ? "Unsaved changes" : "Up to date"}</output>
    </div>
  );
}
