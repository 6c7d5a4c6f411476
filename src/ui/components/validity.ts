/** Makes every field of the form show its fault, and moves to the first. */
export function allValid(form: HTMLFormElement): boolean {
  if (form.checkValidity()) return true;
  form.querySelector<HTMLElement>(':invalid:not(fieldset)')?.focus();
  return false;
}
