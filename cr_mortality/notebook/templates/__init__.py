"""What each template needs besides its method: its files read, its settings checked, its layout."""
