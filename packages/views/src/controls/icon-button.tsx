import type { LucideIcon } from "lucide-preact";

interface IconButtonProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly onClick: () => void;
}

/** A button that shows only an icon. Its label is its tooltip and its name for screen readers. */
export function IconButton({ label, icon: Icon, onClick }: IconButtonProps) {
  return (
    <button type="button" class="icon" title={label} aria-label={label} onClick={() => onClick()}>
      <Icon size={15} aria-hidden />
    </button>
  );
}
