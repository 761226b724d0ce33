"""Draw the times from a file to a statement as the README's bar chart."""

WIDTH, LABELS, LONGEST_BAR, ROW = 640, 270, 290, 26


def bar(y, name, seconds, longest):
    length = LONGEST_BAR * seconds / longest
    ours = name.startswith("reckon")
    return (
        f'<text x="{LABELS - 8}" y="{y + 14}" text-anchor="end">{name}</text>'
        f'<rect x="{LABELS}" y="{y}" width="{length:.0f}" height="18"'
        f' fill="{"#0969da" if ours else "#8c959f"}"/>'
        f'<text x="{LABELS + length + 6:.0f}" y="{y + 14}">{seconds:.2f} s</text>'
    )


def draw(title, times):
    """`times` maps each bar's name to its seconds."""
    height = 44 + ROW * len(times)
    bars = (bar(38 + ROW * i, *one, max(times.values())) for i, one in enumerate(times.items()))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"'
            ' font-family="sans-serif" font-size="13" fill="#1f2328">',
            f'<rect width="{WIDTH}" height="{height}" fill="white"/>',
            f'<text x="10" y="22" font-weight="bold">{title}</text>',
            *bars,
            "</svg>\n",
        ]
    )
