openapi: 3.1.0
info:
  title: Payments
  version: 1.0.0
paths:
  /payments:
    post:
      operationId: pay
      responses:
        "201": {description: The payment was made}
