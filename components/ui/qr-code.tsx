interface Props {
  code: { size: number; path: string };
  label: string;
  className?: string;
}

/** Black on white in either theme, because not every scanner reads an inverted code. */
export function QrCode({ code: { size, path }, label, className }: Props) {
  return (
    <svg
      className={className}
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
