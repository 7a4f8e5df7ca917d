"""The figures that a lesson shares with its template. Each draws into the notebook it is given."""
