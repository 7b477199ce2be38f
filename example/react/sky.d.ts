/** An entry of `sights.json`. */
export interface Sight {
  name: string;
  hint: string;
  /** As CSS. */
  colour: string;
}

export interface CardProps {
  key: string;
  sight: Sight;
  seen: boolean;
  onToggle: () => void;
}
