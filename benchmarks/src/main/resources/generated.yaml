openapi: 3.0.3
info: {title: The schemas of the generated workloads, version: '1'}
servers:
  - url: https://shop.example.com/api/v1
paths:
  /profiles:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Profile'}
      responses:
        '204': {description: Done.}
  /pages:
    get:
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Block'}
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Block'}
      responses:
        '204': {description: Done.}
  /translations:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Translations'}
      responses:
        '204': {description: Done.}
  /sign-ups:
    post:
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/SignUp'}
      responses:
        '204': {description: Done.}
  /members:
    get:
      responses:
        '200':
          description: A page of members.
          content:
            application/json:
              schema:
                type: object
                required: [items, total]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Member'}}
                  total: {type: integer}
components:
  schemas:
    Member:
      type: object
      required: [id, email, name, role, createdAt]
      properties:
        id: {type: string, format: uuid}
        email: {type: string, format: email}
        name: {type: string, maxLength: 80}
        role: {type: string, enum: [owner, editor, viewer]}
        createdAt: {type: string, format: date-time}
        logins: {type: integer, minimum: 0}
        active: {type: boolean}
        teams: {type: array, items: {type: string}}
        address:
          type: object
          required: [city, country]
          properties:
            street: {type: string}
            city: {type: string}
            country: {type: string, pattern: '^[A-Z]{2}$'}
    SignUp:
      type: object
      required: [email, name, plan]
      properties:
        email: {type: string, format: email}
        name: {type: string, minLength: 1, maxLength: 80}
        plan: {type: string, enum: [free, team, business]}
        seats: {type: integer, minimum: 1, maximum: 500}
        newsletter: {type: boolean}
        referrer: {type: string}
    Translations:
      type: object
      additionalProperties:
        type: object
        additionalProperties: {type: string}
    Block:
      oneOf:
        - {$ref: '#/components/schemas/Section'}
        - {$ref: '#/components/schemas/Columns'}
        - {$ref: '#/components/schemas/Paragraph'}
        - {$ref: '#/components/schemas/Picture'}
        - {$ref: '#/components/schemas/Button'}
    Section:
      type: object
      required: [children, kind]
      properties:
        title: {type: string}
        children: {type: array, items: {$ref: '#/components/schemas/Block'}}
        kind: {type: string, enum: [section]}
    Columns:
      type: object
      required: [children, kind]
      properties:
        gap: {type: integer, minimum: 0}
        children: {type: array, items: {$ref: '#/components/schemas/Block'}}
        kind: {type: string, enum: [columns]}
    Paragraph:
      type: object
      required: [text, kind]
      properties:
        text: {type: string}
        bold: {type: boolean}
        kind: {type: string, enum: [paragraph]}
    Picture:
      type: object
      required: [source, kind]
      properties:
        source: {type: string}
        width: {type: integer, minimum: 1}
        kind: {type: string, enum: [picture]}
    Button:
      type: object
      required: [text, kind]
      properties:
        text: {type: string, maxLength: 80}
        action: {type: string}
        kind: {type: string, enum: [button]}
    Profile:
      type: object
      required: [accountId, billingState, invoiceCount, campaignUrl]
      properties:
        accountId: {type: string, format: uuid}
        accountUrl: {type: string, format: uri}
        accountDisplayName: {type: string, minLength: 1, maxLength: 80}
        accountDescription: {type: string, maxLength: 2000, nullable: true}
        accountUpdatedAt: {type: string, format: date-time}
        accountState: {type: string, enum: [draft, active, suspended, closed]}
        accountCount: {type: integer, format: int32, minimum: 0}
        accountBalance: {type: number}
        accountVerified: {type: boolean}
        billingId: {type: string, format: uuid}
        billingUrl: {type: string, format: uri}
        billingDisplayName: {type: string, minLength: 1, maxLength: 80}
        billingDescription: {type: string, maxLength: 2000, nullable: true}
        billingUpdatedAt: {type: string, format: date-time}
        billingState: {type: string, enum: [draft, active, suspended, closed]}
        billingCount: {type: integer, format: int32, minimum: 0}
        billingBalance: {type: number}
        billingVerified: {type: boolean}
        shippingId: {type: string, format: uuid}
        shippingUrl: {type: string, format: uri}
        shippingDisplayName: {type: string, minLength: 1, maxLength: 80}
        shippingDescription: {type: string, maxLength: 2000, nullable: true}
        shippingUpdatedAt: {type: string, format: date-time}
        shippingState: {type: string, enum: [draft, active, suspended, closed]}
        shippingCount: {type: integer, format: int32, minimum: 0}
        shippingBalance: {type: number}
        shippingVerified: {type: boolean}
        supportId: {type: string, format: uuid}
        supportUrl: {type: string, format: uri}
        supportDisplayName: {type: string, minLength: 1, maxLength: 80}
        supportDescription: {type: string, maxLength: 2000, nullable: true}
        supportUpdatedAt: {type: string, format: date-time}
        supportState: {type: string, enum: [draft, active, suspended, closed]}
        supportCount: {type: integer, format: int32, minimum: 0}
        supportBalance: {type: number}
        supportVerified: {type: boolean}
        profileId: {type: string, format: uuid}
        profileUrl: {type: string, format: uri}
        profileDisplayName: {type: string, minLength: 1, maxLength: 80}
        profileDescription: {type: string, maxLength: 2000, nullable: true}
        profileUpdatedAt: {type: string, format: date-time}
        profileState: {type: string, enum: [draft, active, suspended, closed]}
        profileCount: {type: integer, format: int32, minimum: 0}
        profileBalance: {type: number}
        profileVerified: {type: boolean}
        deviceId: {type: string, format: uuid}
        deviceUrl: {type: string, format: uri}
        deviceDisplayName: {type: string, minLength: 1, maxLength: 80}
        deviceDescription: {type: string, maxLength: 2000, nullable: true}
        deviceUpdatedAt: {type: string, format: date-time}
        deviceState: {type: string, enum: [draft, active, suspended, closed]}
        deviceCount: {type: integer, format: int32, minimum: 0}
        deviceBalance: {type: number}
        deviceVerified: {type: boolean}
        partnerId: {type: string, format: uuid}
        partnerUrl: {type: string, format: uri}
        partnerDisplayName: {type: string, minLength: 1, maxLength: 80}
        partnerDescription: {type: string, maxLength: 2000, nullable: true}
        partnerUpdatedAt: {type: string, format: date-time}
        partnerState: {type: string, enum: [draft, active, suspended, closed]}
        partnerCount: {type: integer, format: int32, minimum: 0}
        partnerBalance: {type: number}
        partnerVerified: {type: boolean}
        invoiceId: {type: string, format: uuid}
        invoiceUrl: {type: string, format: uri}
        invoiceDisplayName: {type: string, minLength: 1, maxLength: 80}
        invoiceDescription: {type: string, maxLength: 2000, nullable: true}
        invoiceUpdatedAt: {type: string, format: date-time}
        invoiceState: {type: string, enum: [draft, active, suspended, closed]}
        invoiceCount: {type: integer, format: int32, minimum: 0}
        invoiceBalance: {type: number}
        invoiceVerified: {type: boolean}
        contractId: {type: string, format: uuid}
        contractUrl: {type: string, format: uri}
        contractDisplayName: {type: string, minLength: 1, maxLength: 80}
        contractDescription: {type: string, maxLength: 2000, nullable: true}
        contractUpdatedAt: {type: string, format: date-time}
        contractState: {type: string, enum: [draft, active, suspended, closed]}
        contractCount: {type: integer, format: int32, minimum: 0}
        contractBalance: {type: number}
        contractVerified: {type: boolean}
        campaignId: {type: string, format: uuid}
        campaignUrl: {type: string, format: uri}
        campaignDisplayName: {type: string, minLength: 1, maxLength: 80}
        campaignDescription: {type: string, maxLength: 2000, nullable: true}
        campaignUpdatedAt: {type: string, format: date-time}
        campaignState: {type: string, enum: [draft, active, suspended, closed]}
        campaignCount: {type: integer, format: int32, minimum: 0}
        campaignBalance: {type: number}
        campaignVerified: {type: boolean}
