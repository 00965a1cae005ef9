import { html } from '../dom';

/** A labelled control. `show` puts a value in it without replacing it, so it keeps the keyboard's focus. */
export interface Field<Value> {
  readonly element: HTMLElement;
  show(value: Value): void;
}

export function checkField(label: string, onChange: (value: boolean) => void): Field<boolean> {
  const input = html('input', { type: 'checkbox' });
  input.addEventListener('change', () => onChange(input.checked));
  return { element: html('label', { class: 'field' }, input, label), show: (value) => (input.checked = value) };
}

export function choiceField<Value extends string>(
  label: string,
  choices: readonly Value[],
  onChange: (value: Value) => void,
): Field<Value> {
  const options = choices.map((choice) => html('option', { value: choice }, choice));
  const input = html('select', { 'aria-label': label }, ...options);
  input.addEventListener('change', () => onChange(input.value as Value));
  return { element: html('label', { class: 'field' }, label, input), show: (value) => (input.value = value) };
}

/** A whole number from `minimum`, or undefined if it is left empty. */
export function countField(
  label: string,
  minimum: number,
  placeholder: string,
  onChange: (value: number | undefined) => void,
): Field<number | undefined> {
  const input = html('input', { type: 'number', min: minimum, max: 1e9, step: 1, placeholder });
  input.addEventListener('change', () => {
    if (input.reportValidity()) onChange(input.value === '' ? undefined : input.valueAsNumber);
  });
  let shown: number | undefined;
  const show = (value: number | undefined): void => {
    // What is being typed stays while the picture is redrawn.
    if (value !== shown) input.value = String((shown = value) ?? '');
  };
  return { element: html('label', { class: 'field' }, label, input), show };
}
