"""Which rows have missed their limits. One miss may be a busy machine, so it takes two."""

misses = set()


def missed(row, is_missed):
    """Notes a miss, and gives the word to print beside the row's figure."""
    if is_missed:
        misses.add(row)
    return " MISSED" * is_missed


def missed_twice(report):
    """Runs the report, and again if it misses a limit. Gives the rows that missed both times."""
    misses.clear()
    report()
    first = set(misses)
    misses.clear()
    if first:
        report()
    return sorted(first & misses)
