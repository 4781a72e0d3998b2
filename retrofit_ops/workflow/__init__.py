"""Plans the jobs of a run, runs them in workers, and gathers the results."""
