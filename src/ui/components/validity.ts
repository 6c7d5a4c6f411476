/** A submit handler for a `novalidate` form. With a fault, every field shows its own and the first is focused. */
export function ifValid(
  submit: () => void,
): (event: SubmitEvent & { currentTarget: HTMLFormElement }) => void {
  return (event) => {
    event.preventDefault();
    const form = event.currentTarget;
    if (form.checkValidity()) submit();
    else form.querySelector<HTMLElement>(':invalid:not(fieldset)')?.focus();
  };
}
