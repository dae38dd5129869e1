"""Work out the shape of each drawing. The templates turn these into HTML and SVG."""
