"""What a reader is handed: tables laid out for print, and documents in Word, PDF and HTML."""
