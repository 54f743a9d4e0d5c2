openapi: 3.0.3
info: {title: Probe, version: "1"}
paths:
  /account:
    get:
      responses:
        default:
          description: The account.
          content:
            application/json: {schema: {type: object}}
