import { button, fill, html, icon } from '../dom';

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
  nameOf: (choice: Value) => string = String,
): Field<Value> {
  const options = choices.map((choice) => html('option', { value: choice }, nameOf(choice)));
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

/** A value in a list, with a button that takes it out. */
export function chip(text: string, remove: (() => void) | undefined): HTMLElement {
  const close = remove && button('remove', remove, icon('close'));
  if (close) close.ariaLabel = `Remove ${text}`;
  return html('span', { class: 'chip', title: text }, html('span', { class: 'label' }, text), close);
}

/** Texts that are added one at a time with Enter, since a glob or a name may hold any separator. */
export function listField(
  label: string,
  placeholder: string,
  onChange: (values: readonly string[] | undefined) => void,
): Field<readonly string[] | undefined> {
  const input = html('input', { type: 'text', placeholder, 'aria-label': label, spellcheck: false });
  const chips = html('span', { class: 'chips' });
  let shown: readonly string[] = [];
  const change = (values: readonly string[]): void => onChange(values.length > 0 ? values : undefined);
  input.addEventListener('change', () => {
    if (input.value.trim() !== '') change([...new Set([...shown, input.value.trim()])]);
    input.value = '';
  });
  const remove = (value: string) => () => {
    input.focus();
    change(shown.filter((other) => other !== value));
  };
  return {
    element: html('div', { class: 'field' }, label, html('span', { class: 'chips' }, chips, input)),
    show(values = []) {
      if (values.join('\n') !== shown.join('\n')) fill(chips, ...values.map((value) => chip(value, remove(value))));
      shown = values;
    },
  };
}

/** A checkbox for each of several choices. */
export function checksField(
  label: string,
  choices: readonly string[],
  onChange: (values: readonly string[] | undefined) => void,
): Field<readonly string[] | undefined> {
  let shown: readonly string[] = [];
  const checks = choices.map((choice) =>
    checkField(choice, (isOn) => {
      shown = isOn ? [...shown, choice] : shown.filter((other) => other !== choice);
      onChange(shown.length > 0 ? shown : undefined);
    }),
  );
  const group = html(
    'span',
    { class: 'chips', role: 'group', 'aria-label': label },
    ...checks.map(({ element }) => element),
  );
  return {
    element: html('div', { class: 'field' }, label, group),
    show(values = []) {
      shown = values;
      checks.forEach((check, index) => check.show(values.includes(choices[index])));
    },
  };
}

/** A text, or undefined if it is left empty. */
export function textField(
  label: string,
  placeholder: string,
  onChange: (value: string | undefined) => void,
): Field<string | undefined> {
  const input = html('input', { type: 'text', placeholder, spellcheck: false });
  input.addEventListener('change', () => onChange(input.value.trim() || undefined));
  let shown: string | undefined;
  const show = (value: string | undefined): void => {
    if (value !== shown) input.value = (shown = value) ?? '';
  };
  return { element: html('label', { class: 'field' }, label, input), show };
}
