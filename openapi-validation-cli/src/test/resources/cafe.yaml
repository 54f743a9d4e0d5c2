openapi: 3.1.0
info: {title: Café, version: '1'}
servers: [{url: 'https://api.example.org/v1'}]
paths:
  /orders:
    post:
      operationId: addOrder
      parameters: [{name: table, in: cookie, schema: {type: integer}}]
      requestBody:
        required: true
        content:
          application/json: &order
            schema: {type: object, required: [drink], properties: {drink: {enum: [café, tea & milk]}}}
          application/x-www-form-urlencoded: *order
          multipart/form-data: *order
      responses:
        '201': {description: Added, content: {application/json: *order}}
