openapi: 3.1.0
info: {title: Notes, version: "1"}
servers:
  - url: /v1
paths:
  /notes:
    get:
      operationId: listNotes
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 50, default: 20}}
        - {name: X-Lang, in: header, schema: {type: string, default: en}}
        - {name: theme, in: cookie, schema: {type: string, default: dark}}
      responses:
        "200":
          description: A note
          headers:
            X-Total: {schema: {type: integer}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Note"}
              example: {text: from the document}
    post:
      operationId: addNote
      parameters:
        - {name: role, in: query, schema: {enum: [user]}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Note"}
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/Note"}
          multipart/form-data:
            schema: {$ref: "#/components/schemas/Note"}
      responses:
        "200":
          description: What the application received
          content:
            text/plain: {}
  /vault:
    get:
      operationId: openVault
      security:
        - key: [read]
      responses:
        "200": {description: Open}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Note:
      type: object
      required: [text]
      properties:
        text: {type: string, maxLength: 20}
        weight: {type: number}
        pin: {type: string, writeOnly: true}
