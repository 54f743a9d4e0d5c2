openapi: 3.1.0
info:
  title: Bookshop
  version: 1.0.0
  description: A small shop that keeps its books and orders in memory. The staff key is `let-me-in`.
servers:
  - url: /api
paths:
  /books:
    get:
      operationId: listBooks
      tags: [Books]
      summary: List the books
      parameters:
        - name: genre
          in: query
          schema: {$ref: "#/components/schemas/Genre"}
        - name: limit
          in: query
          schema: {type: integer, minimum: 1, maximum: 50, default: 20}
      responses:
        "200":
          description: The books, oldest entry first
          content:
            application/json:
              schema:
                type: array
                items: {$ref: "#/components/schemas/Book"}
    post:
      operationId: addBook
      tags: [Books]
      summary: Add a book
      security:
        - staffKey: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Book"}
            example: {title: Middlemarch, author: George Eliot, genre: fiction, price: 11.5}
      responses:
        "201":
          description: The book, with its id
          headers:
            Location:
              required: true
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Book"}
        "401": {description: The staff key is missing or wrong}
  /books/{bookId}:
    parameters:
      - $ref: "#/components/parameters/BookId"
    get:
      operationId: getBook
      tags: [Books]
      summary: Get a book
      responses:
        "200":
          description: The book
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Book"}
        "404": {description: There is no such book}
    delete:
      operationId: removeBook
      tags: [Books]
      summary: Remove a book
      security:
        - staffKey: []
      responses:
        "204": {description: The book is gone}
        "401": {description: The staff key is missing or wrong}
  /books/{bookId}/stock:
    parameters:
      - $ref: "#/components/parameters/BookId"
    get:
      operationId: getStock
      tags: [Books]
      summary: Count the copies in stock
      description: The code has drifted from this on purpose. It calls the count `available`.
      responses:
        "200":
          description: The stock
          content:
            application/json:
              schema:
                type: object
                required: [bookId, copies]
                properties:
                  bookId: {type: integer, format: int64}
                  copies: {type: integer, minimum: 0}
        "404": {description: There is no such book}
  /books/{bookId}/reviews:
    parameters:
      - $ref: "#/components/parameters/BookId"
    get:
      operationId: listReviews
      tags: [Books]
      summary: List the reviews
      description: No controller serves this yet, so the examples below do.
      responses:
        "200":
          description: The reviews
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [stars]
                  properties:
                    stars: {type: integer, minimum: 1, maximum: 5}
                    text: {type: string}
              examples:
                praised:
                  value: [{stars: 5, text: Read it in one sitting.}]
                none:
                  value: []
        "404": {description: There is no such book}
  /orders:
    post:
      operationId: placeOrder
      tags: [Orders]
      summary: Place an order
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Order"}
            example: {bookId: 1, quantity: 2, email: reader@example.com}
      responses:
        "201":
          description: The order, with its id
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Order"}
        "409": {description: The shop lacks that many copies of the book}
  /orders/{orderId}:
    get:
      operationId: getOrder
      tags: [Orders]
      summary: Get an order
      parameters:
        - name: orderId
          in: path
          required: true
          schema: {type: string, format: uuid}
      responses:
        "200":
          description: The order
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Order"}
        "404": {description: There is no such order}
components:
  securitySchemes:
    staffKey: {type: apiKey, in: header, name: X-Staff-Key}
  parameters:
    BookId:
      name: bookId
      in: path
      required: true
      schema: {type: integer, format: int64, minimum: 1}
      example: 1
  schemas:
    Genre:
      type: string
      enum: [fiction, poetry, science]
    Book:
      type: object
      additionalProperties: false
      required: [id, title, author, genre, price]
      properties:
        id: {type: integer, format: int64, readOnly: true}
        title: {type: string, minLength: 1, maxLength: 200}
        author: {type: string, minLength: 1, maxLength: 200}
        genre: {$ref: "#/components/schemas/Genre"}
        price: {type: number, minimum: 0, multipleOf: 0.01}
    Order:
      type: object
      additionalProperties: false
      required: [id, bookId, quantity, email]
      properties:
        id: {type: string, format: uuid, readOnly: true}
        bookId: {type: integer, format: int64, minimum: 1}
        quantity: {type: integer, minimum: 1, maximum: 10}
        email: {type: string, format: email}
