"""Result files, figures, the HTML report and terminal tables."""
