// The twin of numbers.py.
function markNumber(typed, key) {
  const { isBlank, verdict } = rewriting;
  const { messages, longest } = HEATCOURSE.numbers;
  if (isBlank(typed)) return verdict("empty", messages.empty);
  if ([...typed].length > longest) return quantity.notRead("unreadable");
  const reading = quantity.read(typed, key);
  const { value } = reading;
  if (value === null) return reading;
  const miss = Math.abs(value - key.value);
  if (miss <= key.tolerance * (1 + 1e-9)) return verdict("right", messages.right, value);
  const slip = key.mistakes.find((m) => Math.abs(value - m.value) <= m.tolerance);
  if (slip) return verdict("mistake", slip.feedback, value, slip.name);
  const close = miss <= 3 * key.tolerance && (key.temperature || miss <= Math.abs(key.value) / 10);
  return verdict("wrong", messages[close ? "close" : "wrong"], value);
}
