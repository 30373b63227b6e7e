# yaml-language-server: $schema=bookshop.schema.json
# Save this file while the shop runs, and the next page shows the change.
# The environment (SHOP_TITLE, SHOP_PAGE_SIZE, REPORT_DEADLINE) beats it, and the console beats both.
Shop:
  title: The Injectpoint Bookshop
  pageSize: 6
Report:
  deadline: 5s
