packages:
  - packages/*
  - internal/*
  - examples/*
  - tools/*
  - benchmarks

allowBuilds:
  esbuild: true
  node: true

catalog:
  express: ^5.3.0
  fastify: ^5.12.10
  inversify: ^8.3.0
  ioredis: ^6.2.0
  redis: ^6.4.0

permissions:
  tsdown:
    skills: false
