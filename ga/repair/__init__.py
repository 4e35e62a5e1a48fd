"""Ways to bring a gene back into its bounds, one a file."""
