"""The only package that uses OpenSeesPy. Each analysis is a pure function from a structure to arrays."""
