"""Framed steel braces in RC bays, after Ahn et al. (2013)."""
