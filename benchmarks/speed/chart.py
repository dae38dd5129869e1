"""Draw words a second as bars, in SVG."""

_BARS = {
    "tree": ("Palabre, to a tree", "#a5c8ff"),
    "spacy": ("spaCy, to a tree", "#8c959f"),
    "analyze": ("Palabre, to facts and intents", "#1f6feb"),
}
_LEFT, _LONGEST, _ROW = 210, 380, 26


def draw(results: dict[str, dict]) -> str:
    scale = _LONGEST / max(found[name] for found in results.values() for name in _BARS)
    shapes, top = ['<text x="12" y="24" font-weight="bold">Words a second on one core</text>'], 30
    for corpus, found in results.items():
        top += _ROW
        shapes.append(f'<text x="12" y="{top}" font-weight="bold">{corpus}</text>')
        for name, (label, colour) in _BARS.items():
            top, width = top + _ROW, round(found[name] * scale)
            shapes += [
                f'<text x="12" y="{top}">{label}</text>',
                f'<rect x="{_LEFT}" y="{top - 14}" width="{width}" height="18" fill="{colour}"/>',
                f'<text x="{_LEFT + width + 6}" y="{top}">{found[name]:,.0f}</text>',
            ]
    size = f'width="{_LEFT + _LONGEST + 70}" height="{top + 20}"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13" fill="#1f2328">'
    return "\n".join([head, f'<rect {size} fill="#fff"/>', *shapes, "</svg>\n"])
