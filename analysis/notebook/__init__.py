"""What a notebook uses: its settings, and showing, drawing and saving its results."""
