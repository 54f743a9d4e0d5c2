openapi: 3.1.0
info: {title: Evidence, version: '1'}
servers: [{url: /v1}]
paths:
  /counts:
    get:
      operationId: getCount
      parameters: [{name: of, in: query, schema: {type: string, maxLength: 9}}]
      responses:
        default: {description: The count, content: {application/json: {schema: {type: integer}}}}
  /plans:
    get: {operationId: listPlans}
webhooks:
  counted:
    post:
      requestBody: {content: {application/json: {schema: {type: integer}}}}
      responses: {'204': {description: Heard}}
