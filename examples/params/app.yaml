owner: Ada
Shop:
  title: ${owner}'s books
  pageSize: 10
