"""Published formulas and tables: pure functions, one module for each standard or paper. Units: kN, m, t, s."""
