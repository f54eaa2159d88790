/** Marks the section that is being read in the table of contents. */
export function followContents(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.contents a')];
  if (!links.length) return;
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const markCurrent = () => {
    const current = headings.findLastIndex(
      (heading) => heading && heading.getBoundingClientRect().top < innerHeight / 3,
    );
    links.forEach((link, index) => (link.ariaCurrent = index === current ? 'location' : null));
  };
  addEventListener('scroll', markCurrent, { passive: true });
}
