"""The methods on tidy DataFrames: groups, checks and notices around `analysis.methods`."""
