export function Odds() {
  return null;
}
