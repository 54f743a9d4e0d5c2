# Nothing is refused or altered, and what disagrees is logged. The staff key is still checked.
openapi:
  validation:
    mode: log-only
