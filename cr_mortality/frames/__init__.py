"""The methods on tidy DataFrames: groups, checks and notices around `cr_mortality.methods`."""
