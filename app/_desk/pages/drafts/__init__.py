"""The pages of a draft, and the actions that its form sends as JSON."""
