"""From what the analyses found to drift checks, member checks, levels and the verdict."""
