"""A quicker way to make a named tuple, for the few places that make thousands."""

# `make_tuple(Place, (file, line, None, None))` takes half the time of calling the class. It checks nothing and
# supplies no defaults, so it must be given every field.
make_tuple = tuple.__new__
