"""What a search may choose for each measure, and the input that each choice stands for."""
