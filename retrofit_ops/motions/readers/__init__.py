"""A reader for each record format. Each has `recognises(text)` and `read(text) -> list[Channel]`."""
