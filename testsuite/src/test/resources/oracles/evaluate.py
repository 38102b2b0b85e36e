"""Evaluates one expression a line, and prints its result and the state of both containers.

PythonOracleTest is the other half.
"""

import sys
from collections import Counter, OrderedDict, defaultdict


def show(value):
    if isinstance(value, dict):
        return show(list(value.items()))
    if isinstance(value, set):
        return show(sorted(map(show, value)))
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(show, value)) + "]"
    return str(value)


def grow_in_a_loop(container):
    for _ in container:
        if isinstance(container, set):
            container.add(-1)
        else:
            container[-1] = 0


def ordered(mapping, call):
    """Makes a call that only an OrderedDict has, and gives the mapping the outcome."""
    copy = OrderedDict(mapping)
    result = call(copy)
    mapping.clear()
    dict.update(mapping, copy.items())
    return result


def remove_if(mapping, test):
    return len([mapping.pop(key) for key, value in list(mapping.items()) if test(key, value)])


def fill_in_while_changing(entries, wanted, other):
    mapping = defaultdict(lambda: mapping.setdefault(other, -1) + 1, entries)
    mapping[wanted]
    return mapping


make = {"Dict": dict, "DefaultDict": lambda: defaultdict(int), "KeySet": set, "Counter": Counter}
a, b = make[sys.argv[1]](), make[sys.argv[1]]()
for line in sys.stdin:
    try:
        result = show(eval(line))
    except (KeyError, RuntimeError) as error:
        result = type(error).__name__
    print(result, show(a), show(b))
