// The baseline for scripts and Lighthouse, which refuses a page that paints nothing.
export default function Page() {
  return <p>Empty</p>;
}
