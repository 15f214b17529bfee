"""Text in; a solved calculation or every error out. The form, the API and batch all come through here."""
