import { useEffect, useState } from 'react';

const PAUSE_MS = 300;

/** The value as it last stood for a short while. A change of `subject` takes the new value at once. */
export function useSettled<T>(value: T, subject: string): T {
  const [settled, settle] = useState({ value, subject });
  if (settled.subject !== subject) settle({ value, subject });
  useEffect(() => {
    if (value === settled.value) return;
    const timer = setTimeout(() => settle({ value, subject }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value, subject, settled.value]);
  return settled.value;
}
