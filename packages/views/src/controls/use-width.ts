import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isPrinting } from "../theme.js";

/** Follows the width of an element. Paper does not wait to be measured, so its width there is given. */
export function useWidth<Measured extends Element>(printed: number) {
  const ref = useRef<Measured>(null);
  const measured = useSignal(printed);
  useLayoutEffect(() => {
    const measure = () => {
      measured.value = ref.current?.clientWidth || measured.value;
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(ref.current as Measured);
    return () => observer.disconnect();
  }, []);
  return { ref, width: isPrinting.value ? printed : measured.value };
}
