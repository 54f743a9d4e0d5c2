openapi: 3.0.3
info: {title: Empty, version: "1"}
paths: {}
