// What is wrong with the page: overflow, controls with no name, and text under WCAG's contrast of 4.5.
() => {
  const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
  const luminance = (colour) => {
    const [red, green, blue] = channels(colour).map((value) => (value <= 10 ? value / 3294 : (value / 269 + 0.052) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const background = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return channels(colour)[3] === 0 ? background(element.parentElement) : colour;
  };
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page is wider than the screen"] : [];
  for (const control of document.querySelectorAll("a, button, select, textarea, input:not([type=hidden])")) {
    const ownText = control.matches("a, button") && control.textContent.trim();
    if (!ownText && !control.labels?.length && !control.getAttribute("aria-label")) faults.push(control.outerHTML);
  }
  for (const element of document.querySelectorAll("body :not(svg *)")) {
    if (![...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())) continue;
    const [darker, lighter] = [getComputedStyle(element).color, background(element)].map(luminance).sort((a, b) => a - b);
    if ((lighter + 0.05) / (darker + 0.05) < 4.5) faults.push(`low contrast: ${element.outerHTML}`);
  }
  return faults;
}
