openapi: 3.2.0
info: {title: Every parser in one document, version: '1'}
servers: [{url: '/{tenant}/v1'}, {url: /}]
paths:
  /a/{simple}/{label}/{matrix}/{w}x{h}.{kind}:
    get:
      security: [{key: []}, {bearer: []}, {}]
      parameters:
        - {name: simple, in: path, explode: true, schema: {$ref: '#/components/schemas/Anything'}}
        - {name: label, in: path, style: label, schema: {type: array, items: {type: number}}}
        - {name: matrix, in: path, style: matrix, explode: true, schema: {$ref: '#/components/schemas/Box'}}
        - {name: w, in: path, schema: {type: integer}}
        - {name: list, in: query, explode: false, schema: {$ref: '#/components/schemas/Anything'}}
        - {name: pipes, in: query, style: pipeDelimited, schema: {type: array, items: {type: array}}}
        - {name: deep, in: query, style: deepObject, schema: {$ref: '#/components/schemas/Box'}}
        - {name: free, in: query, schema: {type: object, additionalProperties: {type: integer}}}
        - {name: json, in: query, content: {application/json: {schema: {$ref: '#/components/schemas/Box'}}}}
        - {name: limit, in: query, schema: {type: integer, default: 1}}
        - {name: X-Box, in: header, explode: true, schema: {$ref: '#/components/schemas/Box'}}
        - {name: crumb, in: cookie, explode: false, schema: {$ref: '#/components/schemas/Anything'}}
      responses:
        '200': {content: {application/json: {schema: {$ref: '#/components/schemas/Box'}}}}
  /body:
    post:
      requestBody:
        content:
          application/json: {schema: {$ref: '#/components/schemas/Box'}}
          application/jsonl: {itemSchema: {$ref: '#/components/schemas/Box'}}
          application/json-seq: {schema: {type: array, maxItems: 3}}
          text/event-stream: {itemSchema: {properties: {event: {enum: [a]}, retry: {maximum: 9}}}}
          text/*: {schema: {$ref: '#/components/schemas/Anything'}}
          multipart/mixed: {itemSchema: {$ref: '#/components/schemas/Anything'}}
          application/x-www-form-urlencoded: &form
            schema: {$ref: '#/components/schemas/Box'}
            encoding: {tags: {explode: false}, inner: {style: deepObject}, file: {contentType: image/*}}
          multipart/form-data: *form
      responses:
        '200': {content: {application/json: {schema: {$ref: '#/components/schemas/Box'}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: query, name: key}
    bearer: {type: http, scheme: bearer}
  schemas:
    Anything:
      oneOf:
        - {type: [integer, boolean], minimum: 0}
        - {type: string, maxLength: 5}
        - {type: array, uniqueItems: true, items: {$ref: '#/components/schemas/Anything'}}
        - {type: object, required: [n]}
        - {type: object, additionalProperties: {$ref: '#/components/schemas/Anything'}, not: {maxProperties: 0}}
    Box:
      type: object
      properties:
        n: {type: number, multipleOf: 0.5}
        tags: {type: array, items: {type: string, minLength: 1}}
        inner: {$ref: '#/components/schemas/Box'}
        list: {type: array, items: {$ref: '#/components/schemas/Box'}}
        any: {$ref: '#/components/schemas/Anything'}
        file: {type: string, format: binary, maxLength: 9}
        pin: {writeOnly: true}
        pet:
          oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Box'}]
          discriminator: {propertyName: kind}
    Cat: {properties: {lives: {type: integer}}, unevaluatedProperties: {type: string}}
