# Only what is marked with @ValidateOpenApi is checked: the orders, and the routes that need the staff key.
openapi:
  validation:
    scope: annotated
